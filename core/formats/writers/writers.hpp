#pragma once

#include <string>

#include "formats/record.hpp"

// The writers that `export_record` chooses from. All but the pencil-mark grid need a classic 9×9 board.
namespace sudoku {

// The candidates that the digits on the board leave, less those that the game rules out. Partial notes rule out none.
// Unlike a Position, this allows for clashing entries.
IdMap<Cell, DigitSet> candidates_left(const Game& game);

// With 0 for a blank.
std::string to_zero_line(const Puzzle& puzzle);

// A last candidate is in brackets. Pencil marks cannot tell a given from an entry, so a game with entries starts with
// its givens and its digits so far, as on Simple Sudoku's clipboard.
std::string to_pencil_grid(const Game& game);

std::string to_hodoku_line(const Game& game);
std::string to_opensudoku_game(const Record& record);
std::string to_sudokuwiki_link(const Game& game);

}  // namespace sudoku
