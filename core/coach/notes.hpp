#pragma once

#include "board/grid.hpp"
#include "board/position.hpp"
#include "hints/step.hpp"

// What a player's pencil marks say. Many players note only some candidates, such as the digits with two places in a
// box, so a missing note is an elimination only when every open cell has notes.
namespace sudoku {

// The game's entries must not clash.
Position position_of(const Game& game);

// The open cells of `position_of(game)` whose partial notes rule out the true digit, whether they are read as the
// cell's candidates or as each digit's places in the box.
CellSet cells_with_doubtful_notes(const Game& game, const Position& position, const Grid& solution);

// Whether partial notes show that the player has made this step: its pattern is noted, and its eliminations are not.
bool notes_show_step(const Game& game, const Position& position, const Step& step);

}  // namespace sudoku
