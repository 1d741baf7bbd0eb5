#include "clues/constraints/linear_sum.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace sudoku {
namespace {

constexpr std::size_t kMostOpenForExact = 3;

std::vector<SumTerm> merged_terms(const std::vector<SumTerm>& addends) {
  std::vector<SumTerm> merged;
  merged.reserve(addends.size());
  for (const SumTerm& term : addends) {
    const auto same = std::find_if(merged.begin(), merged.end(), [&](SumTerm each) { return each.cell == term.cell; });
    if (same == merged.end()) {
      merged.push_back(term);
    } else {
      same->weight += term.weight;
    }
  }
  std::erase_if(merged, [](SumTerm term) { return term.weight == 0; });
  return merged;
}

std::vector<Cell> cells_of_terms(const std::vector<SumTerm>& terms) {
  std::vector<Cell> cells;
  cells.reserve(terms.size());
  for (const SumTerm& term : terms) cells.push_back(term.cell);
  return cells;
}

// The least and the greatest total of the open cells of a group: each in turn takes the nearest digit to its own end
// of the range that no earlier one took.
struct Extremes {
  unsigned any = 0;  // The digits of all those cells.
  unsigned lowest = 0;
  unsigned highest = 0;
  int least = 0;
  int greatest = 0;
};

bool find_extremes(const ClueDomains& domains, std::span<const Cell> cells, Extremes& found) {
  for (const Cell cell : cells) found.any |= has_several(domains[cell]) ? domains[cell] : 0;
  for (const Cell cell : cells) {
    const unsigned mask = domains[cell];
    if (!has_several(mask)) continue;
    const unsigned upwards = found.any & ~found.lowest & (mask | (0 - mask));
    const unsigned downwards = found.any & ~found.highest & (~0U >> std::countl_zero(mask));
    if (upwards == 0 || downwards == 0) return false;
    found.least += lowest_number(upwards);
    found.greatest += highest_number(downwards);
    found.lowest |= mask_of_number(lowest_number(upwards));
    found.highest |= mask_of_number(highest_number(downwards));
  }
  return true;
}

// Without one cell, the rest of its group can save no more than the last digit of the run of taken ones that its own
// end of the range lies in. `rise` and `fall` are how far the group's total may be from its least and greatest.
unsigned within_slack(unsigned mask, const Extremes& group, int rise, int fall) {
  const unsigned free_above = group.any & ~group.lowest & (mask | (0 - mask));
  const int top = highest_number(group.lowest & (free_above ^ (free_above - 1)));
  const unsigned free_below = group.any & ~group.highest & (~0U >> std::countl_zero(mask));
  const int bottom = lowest_number(group.highest & ~mask_up_to(highest_number(free_below)));
  return mask_up_to(top + rise) & ~mask_up_to(bottom - fall - 1);
}

// The digit that makes up `rest` at this weight, if there is one.
unsigned digit_making_up(int rest, int weight) {
  const int number = std::abs(weight) == 1 ? rest * weight : rest / weight;
  return number >= 1 && number <= kMaxSizeWithClues && number * weight == rest ? mask_of_number(number) : 0;
}

}  // namespace

LinearSumConstraint::LinearSumConstraint(int clue, const std::vector<SumTerm>& addends, int total, const Layout& layout)
    : LinearSumConstraint(clue, total, layout, merged_terms(addends)) {}

LinearSumConstraint::LinearSumConstraint(int clue, int total, const Layout& layout, std::vector<SumTerm> merged)
    : Constraint(Type::LinearSum, clue, cells_of_terms(merged)),
      terms_(std::move(merged)),
      total_(total),
      size_(layout.size()) {
  for (const SumTerm& term : terms_) {
    const auto joined = std::find_if(groups_.begin(), groups_.end(), [&](const Group& group) {
      return group.weight == term.weight && std::all_of(group.cells.begin(), group.cells.end(),
                                                        [&](Cell member) { return layout.sees(member, term.cell); });
    });
    if (joined == groups_.end()) {
      groups_.push_back({term.weight, {term.cell}});
    } else {
      joined->cells.push_back(term.cell);
    }
  }
}

bool LinearSumConstraint::allows(const Grid& grid) const {
  int least = 0;
  int greatest = 0;
  for (const auto& [cell, weight] : terms_) {
    const int low = weight * (grid.filled(cell) ? grid.number(cell) : 1);
    const int high = weight * (grid.filled(cell) ? grid.number(cell) : size_);
    least += std::min(low, high);
    greatest += std::max(low, high);
  }
  return least <= total_ && total_ <= greatest;
}

bool LinearSumConstraint::prune(ClueDomains& domains) const {
  std::array<OpenTerm, kMostOpenForExact + 1> open{};
  std::size_t count = 0;
  int rest = total_;
  for (const Group& group : groups_) {
    for (const Cell cell : group.cells) {
      if (has_several(domains[cell])) {
        open[std::min(count++, kMostOpenForExact)] = {cell, group.weight, &group};
      } else {
        rest -= group.weight * lowest_number(domains[cell]);
      }
    }
  }
  if (count > kMostOpenForExact) return prune_by_bounds(domains, rest);
  return prune_exactly(domains, {open.data(), count}, rest);
}

bool LinearSumConstraint::prune_exactly(ClueDomains& domains, std::span<const OpenTerm> open, int rest) {
  if (open.empty()) return rest == 0;
  const OpenTerm& last = open.back();
  if (open.size() == 1) return domains.keep(last.cell, digit_making_up(rest, last.weight));

  // Two cells are three, of which the first weighs nothing and has one digit.
  const bool has_three = open.size() == 3;
  const OpenTerm first = has_three ? open[0] : OpenTerm{Cell(), 0, nullptr};
  const OpenTerm& second = open[open.size() - 2];
  unsigned kept_first = 0;
  unsigned kept_second = 0;
  unsigned kept_last = 0;
  for (unsigned firsts = has_three ? domains[first.cell] : 1; firsts != 0; firsts &= firsts - 1) {
    const unsigned one = firsts & (0 - firsts);
    const int for_two = rest - first.weight * lowest_number(one);
    const unsigned lasts = domains[last.cell] & ~(first.group == last.group ? one : 0);
    unsigned seconds = domains[second.cell] & ~(first.group == second.group ? one : 0);
    for (; seconds != 0; seconds &= seconds - 1) {
      const unsigned two = seconds & (0 - seconds);
      const unsigned three = digit_making_up(for_two - second.weight * lowest_number(two), last.weight) & lasts &
                             ~(second.group == last.group ? two : 0);
      kept_first |= three != 0 ? one : 0;
      kept_second |= three != 0 ? two : 0;
      kept_last |= three;
    }
  }
  return domains.keep(last.cell, kept_last) && domains.keep(second.cell, kept_second) &&
         (!has_three || domains.keep(first.cell, kept_first));
}

bool LinearSumConstraint::prune_by_bounds(ClueDomains& domains, int rest) const {
  int above_least = rest;
  int below_greatest = -rest;
  int widest = 0;
  for (const Group& group : groups_) {
    Extremes extremes;
    if (!find_extremes(domains, group.cells, extremes)) return false;
    above_least -= group.weight * (group.weight > 0 ? extremes.least : extremes.greatest);
    below_greatest += group.weight * (group.weight > 0 ? extremes.greatest : extremes.least);
    if (extremes.any == 0) continue;
    widest = std::max(widest, std::abs(group.weight) * (highest_number(extremes.any) - lowest_number(extremes.any)));
  }
  if (above_least < 0 || below_greatest < 0) return false;
  if (above_least >= widest && below_greatest >= widest) return true;

  for (const Group& group : groups_) {
    Extremes extremes;
    find_extremes(domains, group.cells, extremes);
    const int rise = (group.weight > 0 ? above_least : below_greatest) / std::abs(group.weight);
    const int fall = (group.weight > 0 ? below_greatest : above_least) / std::abs(group.weight);
    for (const Cell cell : group.cells) {
      const unsigned mask = domains[cell];
      if (has_several(mask) && !domains.keep(cell, within_slack(mask, extremes, rise, fall))) return false;
    }
  }
  return true;
}

}  // namespace sudoku
