#pragma once

#include "board/grid.hpp"

namespace sudoku {

// The least grid, read row by row with a blank below every digit, that these lead to: permuting the digits, the rows
// within a band, the columns within a stack, the bands and the stacks, and transposing where that keeps the boxes.
// Throws Error for a variant, a board above 12×12 or a Latin square above 9×9.
Grid canonical_form(const Puzzle& puzzle);

}  // namespace sudoku
