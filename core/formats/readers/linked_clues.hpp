#pragma once

#include <string_view>

#include "board/grid.hpp"

namespace sudoku {

// The puzzle with the `clues` of our own link, such as `cage.c0.1.9s17_anti-knight`. docs/formats.md has the grammar.
// Throws an Error that quotes a clue which is damaged or cut off.
Puzzle with_linked_clues(Puzzle puzzle, std::string_view list);

}  // namespace sudoku
