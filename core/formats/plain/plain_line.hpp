#pragma once

#include <string>
#include <string_view>

#include "board/grid.hpp"

// Lines in and out at the pace of the 9×9 solver. This folder is built for speed where the other formats are built
// for size.
namespace sudoku {

inline constexpr int kPlainSize = 9;
inline constexpr int kPlainCells = kPlainSize * kPlainSize;

// Reads 81 digits with either `.` or `0` for every blank into a grid of that size, and returns false for anything else,
// with the grid spoilt. The general reader is its twin.
bool read_plain_line(std::string_view line, Grid& grid);

// Appends what `to_line` gives.
void append_line(std::string& text, const Layout& layout, const Grid& grid);

}  // namespace sudoku
