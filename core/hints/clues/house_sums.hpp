#pragma once

#include <span>
#include <vector>

#include "hints/clues/house_groups.hpp"
#include "hints/clues/requirement.hpp"

namespace sudoku {

inline constexpr int kMostCellsInHouseSum = 7;

// The rule of 45. A house totals 1 + 2 + ... + size. Take off the cages that lie in some houses, and the rest of their
// cells (innies) have a known total. Take off a cage that crosses the border too, and its cells outside (outies) count
// against it. Gives each such sum of at most `most_cells` open cells once, lowest rating first.
std::vector<Requirement> house_sums(const Position& position, std::span<const HouseGroup> groups, int most_cells);

}  // namespace sudoku
