#pragma once

#include "board/budget.hpp"
#include "search/query.hpp"

namespace sudoku {

// Conflict-driven clause learning over exactly-one groups, for the puzzles that defeat backtracking. Its memory is
// bounded however long it runs.
SolveResult solve_by_learning(const SearchQuery& query, Budget& budget);

}  // namespace sudoku
