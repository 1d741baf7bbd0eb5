#pragma once

#include <vector>

#include "board/clue.hpp"
#include "board/layout.hpp"

namespace sudoku {

// Throws an Error that names the first clue which does not fit the board. Fills in defaults.
void validate_clues(const Layout& board, std::vector<Clue>& clues);

}  // namespace sudoku
