#pragma once

#include <vector>

#include "board/clue.hpp"

namespace sudoku {

// Cages that cover a board, where each has its sum in one of its cells. `sums` has a number for each cell, which is
// positive for a sum. Throws an Error that names a cage with no sum, or with several.
std::vector<Clue> cages_with_sums(const std::vector<std::vector<int>>& cages, const std::vector<int>& sums, int size);

}  // namespace sudoku
