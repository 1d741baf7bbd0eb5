#include "clues/constraints/combination.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace sudoku {
namespace {

constexpr int kHighestSum = kMaxSizeWithClues * (kMaxSizeWithClues + 1) / 2;
constexpr int kDigitsOfSmallTable = 9;

// Every set of the digits up to `size`, by count and sum and then in rising order, so that a smaller board's sets come
// first in each run.
class SumTable {
 public:
  explicit SumTable(int size) : starts_(key(size + 1, 0) + 1), masks_(std::size_t{1} << size) {
    std::vector<int> keys(masks_.size());
    for (unsigned mask = 1; mask < masks_.size(); ++mask) {
      keys[mask] = keys[mask & (mask - 1)] + key(1, lowest_number(mask));
    }
    for (const int each : keys) ++starts_[each];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::size_t mask = masks_.size(); mask-- > 0;) masks_[--starts_[keys[mask]]] = static_cast<DigitMask>(mask);
  }

  std::span<const DigitMask> find(int count, int sum) const {
    return {masks_.data() + starts_[key(count, sum)], masks_.data() + starts_[key(count, sum) + 1]};
  }

 private:
  static int key(int count, int sum) { return count * (kHighestSum + 1) + sum; }

  std::vector<int> starts_;
  std::vector<DigitMask> masks_;
};

const SumTable& sum_table(int size) {
  static const SumTable small(kDigitsOfSmallTable);
  if (size <= kDigitsOfSmallTable) return small;
  static const SumTable large(kMaxSizeWithClues);
  return large;
}

}  // namespace

std::span<const DigitMask> combinations_with_sum(int size, int count, int sum) {
  if (count < 0 || count > size || sum < 0 || sum > kHighestSum) return {};
  const std::span<const DigitMask> all = sum_table(size).find(count, sum);
  if (size == kDigitsOfSmallTable) return all;
  return all.first(std::upper_bound(all.begin(), all.end(), mask_up_to(size)) - all.begin());
}

CombinationConstraint::CombinationConstraint(int clue, std::vector<Cell> members, std::vector<DigitMask> sets)
    : Constraint(Type::Combination, clue, std::move(members)), listed_(std::move(sets)), combinations_(listed_) {}

CombinationConstraint::CombinationConstraint(int clue, std::vector<Cell> members, int size, int sum)
    : Constraint(Type::Combination, clue, std::move(members)),
      combinations_(combinations_with_sum(size, static_cast<int>(cells().size()), sum)),
      sum_(sum) {}

bool CombinationConstraint::allows(const Grid& grid) const {
  DigitSet placed;
  for (const Cell cell : cells()) {
    if (!grid.filled(cell)) continue;
    if (placed.contains(grid.digit(cell))) return false;
    placed.insert(grid.digit(cell));
  }
  return std::any_of(combinations_.begin(), combinations_.end(),
                     [placed](DigitMask combination) { return placed.within(DigitSet::from_bits(combination)); });
}

bool CombinationConstraint::prune(ClueDomains& domains) const {
  if (combinations_.empty()) return false;
  std::array<Cell, kMaxSizeWithClues> open;
  std::array<DigitMask, kMaxSizeWithClues> masks;
  std::size_t count = 0;
  unsigned placed = 0;
  unsigned any = 0;
  for (const Cell cell : cells()) {
    const DigitMask mask = domains[cell];
    any |= mask;
    if (has_several(mask)) {
      open[count] = cell;
      masks[count++] = mask;
    } else {
      if ((placed & mask) != 0) return false;
      placed |= mask;
    }
  }

  // Each combination is tried with one round of naked and hidden singles, which is exact for two open cells.
  std::array<DigitMask, kMaxSizeWithClues> kept{};
  unsigned required = ~0U;
  for (const unsigned combination : combinations_) {
    if (((combination & ~any) | (placed & ~combination)) != 0) continue;
    const unsigned rest = combination & ~placed;
    unsigned singles = 0;
    unsigned once = 0;
    unsigned twice = 0;
    bool fits = true;
    for (std::size_t at = 0; at < count; ++at) {
      const unsigned mask = masks[at] & rest;
      const unsigned single = has_several(mask) ? 0 : mask;
      fits &= mask != 0 && (singles & single) == 0;
      singles |= single;
      twice |= once & mask;
      once |= mask;
    }
    if (!fits) continue;
    required &= rest;
    for (std::size_t at = 0; at < count; ++at) {
      const unsigned mask = masks[at] & rest;
      const unsigned hidden = mask & ~twice;
      const unsigned unclaimed = has_several(mask) ? mask & ~singles : mask;
      kept[at] |= hidden != 0 ? hidden : unclaimed;
    }
  }
  if (required == ~0U) return false;
  for (std::size_t at = 0; at < count; ++at) {
    if (!domains.keep(open[at], kept[at])) return false;
  }
  return required == 0 || domains.must_hold({open.data(), count}, required);
}

}  // namespace sudoku
