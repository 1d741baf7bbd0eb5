#pragma once

#include <optional>
#include <vector>

#include "board/position.hpp"

namespace sudoku {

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
