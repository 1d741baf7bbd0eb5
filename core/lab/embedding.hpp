#pragma once

#include "board/grid.hpp"

namespace sudoku::lab {

// The reduction that makes Sudoku NP-complete for every box shape. A Latin square of order m goes into the first
// columns of the top boxes of an otherwise full grid with m×`columns` boxes, which then has just as many solutions.
// Throws Error if the puzzle is no Latin square, or the board would be too large.
Puzzle embed_latin_square(const Puzzle& square, int columns);

}  // namespace sudoku::lab
