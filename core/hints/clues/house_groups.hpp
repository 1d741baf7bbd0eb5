#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "board/position.hpp"

namespace sudoku {

// How many times each cell counts in a sum.
using CellWeights = std::array<std::int8_t, std::size_t{kMaxSizeWithClues} * kMaxSizeWithClues>;

inline int total_of_house(const Layout& layout) {
  return layout.size() * (layout.size() + 1) / 2;
}

// Cells whose total a clue gives: as a number or, for an arrow, as the digit in its bulb.
struct ClueTotal {
  int clue;
  CellSet cells;
  int total = 0;
  std::optional<Cell> bulb = {};
};

// Houses that share no cell, with the totals that lie in them or cross their border. No two of those overlap.
struct HouseGroup {
  std::vector<House> houses;
  CellSet cells;
  CellSet uncovered = {};  // The cells that none of the totals has.
  std::vector<const ClueTotal*> inner = {};
  std::vector<const ClueTotal*> crossing = {};  // Arrows are always here.
};

// Cages come first.
std::vector<ClueTotal> clue_totals(const Clues& clues);

// Each house, each run of rows or columns, and up to four boxes that touch; fewest houses first.
std::vector<HouseGroup> house_groups(const Layout& layout, const std::vector<ClueTotal>& totals);

}  // namespace sudoku
