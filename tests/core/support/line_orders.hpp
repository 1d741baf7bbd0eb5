#pragma once

#include <vector>

#include "board/grid.hpp"

namespace sudoku {

// Row by row, with 0 for a blank.
std::vector<int> numbers_of(const Grid& grid);

// The grid under every order of its rows, bands, columns and stacks.
std::vector<std::vector<int>> rearrangements(const Layout& layout, const Grid& grid);

}  // namespace sudoku
