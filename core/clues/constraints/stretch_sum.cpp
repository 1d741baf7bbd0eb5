#include "clues/constraints/stretch_sum.hpp"

#include <algorithm>
#include <array>

#include "clues/constraints/combination.hpp"

namespace sudoku {
namespace {

unsigned end_digits(const Stretch& stretch) {
  return mask_of_number(stretch.before) | (stretch.after != 0 ? mask_of_number(stretch.after) : 0);
}

}  // namespace

StretchSumConstraint::StretchSumConstraint(int clue, std::vector<Cell> line, const std::vector<Stretch>& ways)
    : Constraint(Type::StretchSum, clue, std::move(line)) {
  for (const Stretch& stretch : ways) {
    const std::span<const DigitMask> all = combinations_with_sum(size(), stretch.count, stretch.sum);
    if (std::any_of(all.begin(), all.end(), [&](DigitMask digits) { return (digits & end_digits(stretch)) == 0; })) {
      stretches_.push_back(stretch);
    }
  }
}

bool StretchSumConstraint::allows(const Grid& grid) const {
  // The line is a house, so a digit that belongs in one cell can be in no other.
  const auto can_stand = [&](int number, int place) {
    for (int at = 0; at < size(); ++at) {
      if (grid.filled(cells()[at]) && (grid.number(cells()[at]) == number) != (at == place)) return false;
    }
    return true;
  };
  return std::any_of(stretches_.begin(), stretches_.end(), [&](const Stretch& stretch) {
    if (!can_stand(stretch.before, stretch.first - 1)) return false;
    if (stretch.after != 0 && !can_stand(stretch.after, stretch.first + stretch.count)) return false;
    int least = 0;
    int greatest = 0;
    for (const Cell cell : cells().subspan(stretch.first, stretch.count)) {
      least += grid.filled(cell) ? grid.number(cell) : 1;
      greatest += grid.filled(cell) ? grid.number(cell) : size();
    }
    return least <= stretch.sum && stretch.sum <= greatest;
  });
}

bool StretchSumConstraint::prune(ClueDomains& domains) const {
  std::array<DigitMask, kMaxSizeWithClues> masks{};
  std::array<DigitMask, kMaxSizeWithClues> kept{};
  for (int at = 0; at < size(); ++at) masks[at] = domains[cells()[at]];

  for (const Stretch& stretch : stretches_) {
    const int end = stretch.first + stretch.count;
    if ((masks[stretch.first - 1] & mask_of_number(stretch.before)) == 0) continue;
    if (stretch.after != 0 && (masks[end] & mask_of_number(stretch.after)) == 0) continue;
    // Most combinations lack a digit that is placed in the stretch, or have one that it cannot hold.
    unsigned possible = 0;
    unsigned placed = 0;
    for (int at = stretch.first; at < end; ++at) {
      possible |= masks[at];
      placed |= has_several(masks[at]) ? 0 : masks[at];
    }
    possible &= ~end_digits(stretch);
    for (const unsigned inside : combinations_with_sum(size(), stretch.count, stretch.sum)) {
      if ((inside & ~possible) != 0 || (placed & ~inside) != 0) continue;
      std::array<DigitMask, kMaxSizeWithClues> wanted;
      wanted.fill(static_cast<DigitMask>(~(inside | end_digits(stretch))));
      std::fill_n(wanted.begin() + stretch.first, stretch.count, inside);
      wanted[stretch.first - 1] = mask_of_number(stretch.before);
      if (stretch.after != 0) wanted[end] = mask_of_number(stretch.after);

      unsigned covered = 0;
      bool fits = true;
      for (int at = 0; at < size() && fits; ++at) {
        covered |= masks[at] & wanted[at];
        fits = (masks[at] & wanted[at]) != 0;
      }
      if (!fits || covered != mask_up_to(size())) continue;
      for (int at = 0; at < kMaxSizeWithClues; ++at) kept[at] |= wanted[at];
    }
  }
  for (int at = 0; at < size(); ++at) {
    if (!domains.keep(cells()[at], kept[at])) return false;
  }
  return true;
}

}  // namespace sudoku
