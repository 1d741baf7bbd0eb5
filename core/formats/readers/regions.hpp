#pragma once

#include <vector>

#include "board/layout.hpp"

namespace sudoku {

// The cells that share each label, in the order of their first cells.
std::vector<std::vector<int>> regions_of(const std::vector<int>& labels);

// Gives all cells with the label of `other` that of `one`.
void join_regions(std::vector<int>& labels, int one, int other);

std::vector<Cell> cells_at(const std::vector<int>& indices);

// A board without boxes, with these houses after its columns. Throws Error if they do not fit it.
LayoutPtr with_houses(const Layout& latin, const std::vector<std::vector<int>>& added);

}  // namespace sudoku
