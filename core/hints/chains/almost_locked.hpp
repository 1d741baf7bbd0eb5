#pragma once

#include <vector>

#include "hints/step.hpp"

namespace sudoku {

// Cells of one house with one more digit than there are cells. At most one of the digits is missing from them.
struct AlmostLockedSet {
  CellSet cells;
  DigitSet digits;
};

// Smallest first. In a house with very many open cells, the sizes with too many choices are left out.
std::vector<AlmostLockedSet> almost_locked_sets(const Position& position, int fewest_cells = 1,
                                                int most_cells = kMaxSize);

}  // namespace sudoku
