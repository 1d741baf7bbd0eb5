#pragma once

#include "board/grid.hpp"
#include "formats/board_maker.hpp"
#include "formats/value.hpp"

// A game as JSON has it; wasm/src/types.ts describes the fields.
namespace sudoku {

// The puzzle with its box and houses, then those of the entries, notes and eliminations that the game has.
Value to_value(const Game& game);

// The object's own houses, box and variant come before those of `boards`. Throws an Error that names a bad field.
Game game_from_value(const Value& object, BoardMaker& boards);

// The `box` and `variant` of an object, over these defaults.
ReadOptions read_options_from_value(const Value& object, ReadOptions defaults = {});

}  // namespace sudoku
