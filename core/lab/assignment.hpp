#pragma once

#include <vector>

namespace sudoku::lab {

// For a square matrix, a different column for each row such that the costs add up to the least.
std::vector<int> cheapest_assignment(const std::vector<std::vector<int>>& costs);

}  // namespace sudoku::lab
