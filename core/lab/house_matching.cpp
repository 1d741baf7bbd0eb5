#include "lab/house_matching.hpp"

#include <algorithm>

#include "hints/matching.hpp"

namespace sudoku::lab {
namespace {

// With as many digits as cells, every cell lies in a Hall set, and two cells share a component just if the smallest
// sets that hold them are the same.
std::uint64_t smallest_set_holding(const std::vector<HallSet>& sets, Slot slot) {
  auto common = SmallSet<Variable>::first_n(kMaxSize);
  for (const HallSet& set : sets) {
    if (set.variables.contains(Variable(slot.index()))) common &= set.variables;
  }
  return common.bits();
}

}  // namespace

HouseMatching match_house(const Position& position, House house) {
  const auto domains = domains_in(position, house);
  const auto matched = maximum_matching(domains);
  const auto sets = hall_sets(domains);
  HouseMatching matching{sets.has_value(), position.open_digits(house)};
  std::vector<std::uint64_t> components;
  for (const Slot slot : position.open_slots(house)) {
    const Cell cell = position.layout().cell_in(house, slot);
    MatchedCell entry{.cell = cell, .candidates = position.candidates(cell)};
    if (const auto value = matched[slot.index()]) entry.matched = Digit(value->index());
    if (sets) {
      const std::uint64_t own = smallest_set_holding(*sets, slot);
      entry.component = static_cast<int>(std::find(components.begin(), components.end(), own) - components.begin());
      if (entry.component == std::ssize(components)) components.push_back(own);
      for (const HallSet& set : *sets) {
        if (set.variables.contains(Variable(slot.index()))) continue;
        entry.removed |= entry.candidates & DigitSet::from_bits(set.values.bits());
      }
    }
    matching.cells.push_back(entry);
  }
  return matching;
}

}  // namespace sudoku::lab
