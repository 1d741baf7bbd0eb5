#pragma once

#include <span>
#include <vector>

#include "board/budget.hpp"
#include "board/position.hpp"
#include "clues/constraint.hpp"
#include "clues/constraints/combination.hpp"

// What clues say about the candidates of a position, for hints.
namespace sudoku {

// The position's candidates, and the digit of each filled cell. Its board is at most 16×16.
ClueDomains domains_of(const Position& position);

// The candidates, in the cells of these constraints, that are in no way to fill those cells so that all the
// constraints are met and no peers repeat. If there is no way at all, that is all of them. Pass
// `constraints_of(clues, index)` for a whole clue, or a subspan of it for one pair or one arrow. When the budget runs
// out, the rest are not looked at.
std::vector<Candidate> unsupported_candidates(const Position& position, std::span<const ConstraintPtr> constraints,
                                              Budget& budget);

// Whether these different digits can be dealt to as many cells, each to a cell that has it.
bool combination_fits(const Position& position, std::span<const Cell> cells, DigitSet digits);

// The combinations that still fit their cells.
std::vector<DigitSet> remaining_combinations(const Position& position, const CombinationConstraint& constraint);

}  // namespace sudoku
