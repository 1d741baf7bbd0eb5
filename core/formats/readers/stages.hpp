#pragma once

#include <deque>

#include "formats/readers/reading.hpp"

// Grids in a row may be several puzzles, a puzzle and its solution, or the stages of one game.
namespace sudoku {

// The givens, the digits so far, and the pencil marks.
inline constexpr std::size_t kMostStages = 3;

bool may_have_later_stage(const Finding& finding);

// The later grid keeps every digit of the earlier one.
bool is_later_stage(const Finding& later, const Finding& earlier);

// Each of the first `count` findings is a later stage of the one before. They become one game, or one ambiguity,
// unless they are mere repeats.
void merge_stages(std::deque<Finding>& found, std::size_t count, bool known_as_stages);

}  // namespace sudoku
