#pragma once

#include "hints/step.hpp"

namespace sudoku {

// Adds to a hidden or naked single the placed digits that rule out its alternatives, which is how a player without
// notes sees it. Leaves other steps as they are.
void show_blockers(const Position& position, Step& step);

}  // namespace sudoku
