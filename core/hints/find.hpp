#pragma once

#include <optional>
#include <vector>

#include "board/budget.hpp"
#include "hints/sink.hpp"

namespace sudoku {

// Each technique has an allowance of its own, which only large boards reach, and `budget` pays for all of them.
// Afterwards, `budget.finished_everything()` says whether every finder searched to its end.

// The step with the lowest rating. On a tie the catalogue's order decides, then the complexity.
std::optional<Step> simplest_step(const Position& position, StepQuery query, Budget& budget);

// The same, but the techniques compete as one family: on a tie the complexity decides.
std::optional<Step> simplest_of_family(const Position& position, const StepQuery& query, Budget& budget);

// Simplest first, without those steps whose conclusions an earlier step has too.
std::vector<Step> all_steps(const Position& position, StepQuery query, Budget& budget);

// All that the techniques find, competing as one family, in the order in which they find it.
std::vector<Step> unsorted_steps(const Position& position, StepQuery query, Budget& budget);

// Whether the position has rules that its houses do not state.
bool has_clue_rules(const Position& position);

// The whole catalogue, with or without the techniques that assume one solution.
TechniqueSet every_technique(bool with_uniqueness);

}  // namespace sudoku
