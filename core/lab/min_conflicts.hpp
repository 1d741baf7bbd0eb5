#pragma once

#include "lab/outcome.hpp"
#include "lab/recorder.hpp"

namespace sudoku::lab {

// Fills the board at random, then gives one column after another the arrangement with the fewest clashes. It may never
// finish, so it has a limit of its own, and its status is only ever Solved or Timeout. The givens must not clash.
Outcome repair_columns(const Puzzle& puzzle, Budget& budget, Recorder& recorder);

}  // namespace sudoku::lab
