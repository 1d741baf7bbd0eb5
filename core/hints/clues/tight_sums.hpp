#pragma once

#include <functional>
#include <vector>

#include "board/position.hpp"
#include "hints/sink.hpp"
#include "hints/step.hpp"

namespace sudoku {

// Set equivalence. Any houses and clue sums, some added and some subtracted, leave a sum of the cells that do not
// cancel. It tells something if those can only just make its total. Visits the addends of the sums that come nearest to
// that, those with the fewest houses first, until `visit` returns true.
void visit_tight_sums(const Position& position, const std::vector<Addend>& clue_sums, StepSink& sink,
                      const std::function<bool(const std::vector<Addend>&)>& visit);

}  // namespace sudoku
