#pragma once

#include <string>

#include "board/grid.hpp"
#include "board/layout.hpp"

namespace sudoku {

// The cells row by row: `.` for a blank, then `1-9A-Z`. Above 35 digits, numbers split by commas, with 0 for a blank.
std::string to_line(const Layout& layout, const Grid& grid);

// Spaced rows with a frame around each box. Every line ends in a newline.
std::string to_framed_grid(const Layout& layout, const Grid& grid);

}  // namespace sudoku
