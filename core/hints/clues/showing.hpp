#pragma once

#include "board/position.hpp"
#include "hints/step.hpp"

namespace sudoku {

// Adds what a player is shown of a step's parts, which no finder needs: the combinations and ways that are left, and
// the limits of cells. Also names the clue wherever a link or an inference joins cells that share no house.
void show_clues(const Position& position, Step& step);

}  // namespace sudoku
