#pragma once

#include <optional>

#include "board/budget.hpp"
#include "hints/step.hpp"

namespace sudoku {

// The step that the rating scale takes next: the simplest from the first rung of its ladder that has any.
// Nothing if that would be above `ceiling`. `reached` is the rating so far, below which a step need not be the
// simplest.
std::optional<Step> next_rated_step(const Position& position, Rating reached, Rating ceiling, Budget& budget);

}  // namespace sudoku
