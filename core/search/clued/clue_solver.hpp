#pragma once

#include "board/budget.hpp"
#include "search/query.hpp"

namespace sudoku {

// Depth-first search for puzzles with clues. It guesses where the contradictions have been.
SolveResult solve_with_clues(const SearchQuery& query, Budget& budget);

}  // namespace sudoku
