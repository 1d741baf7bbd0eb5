#pragma once

#include "board/budget.hpp"
#include "search/query.hpp"

namespace sudoku {

// Depth-first search that fills naked and hidden singles between guesses.
SolveResult solve_by_backtracking(const SearchQuery& query, Budget& budget);

}  // namespace sudoku
