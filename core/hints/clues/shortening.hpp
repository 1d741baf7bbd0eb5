#pragma once

#include <vector>

#include "hints/step.hpp"

namespace sudoku {

// Makes a short hint of a path whose last step, and no other, places a digit. Among clues, the simplest steps lie all
// over the board and most lead nowhere. So it picks the digit that rests on the fewest of them, and then drops each
// step that the others can do without, finding those others again where that leaves them more candidates.
void shorten_hint(const Position& start, std::vector<Step>& steps);

}  // namespace sudoku
