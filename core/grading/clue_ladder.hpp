#pragma once

#include <optional>

#include "grading/grader.hpp"

namespace sudoku {

// `rate` for a puzzle with clues. It takes every step that is no harder than the hardest so far, and only when there is
// none the simplest step above.
std::optional<Difficulty> rate_with_clues(const Puzzle& puzzle, Rating ceiling, Budget& budget);

}  // namespace sudoku
