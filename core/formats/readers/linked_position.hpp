#pragma once

#include <string_view>

#include "board/grid.hpp"

namespace sudoku {

// The progress in one of the page's links, such as `3e5_7n1.2r4`: a cell's index, then its entry (e), its notes (n, c)
// and the digits ruled out (r). Colours (p, t) are the page's alone. Throws Error if it does not fit the board.
void read_linked_position(std::string_view position, Game& game);

}  // namespace sudoku
