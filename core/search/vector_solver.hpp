#pragma once

#include "board/budget.hpp"
#include "search/query.hpp"

namespace sudoku {

// Only for the classic 9×9 board.
bool suits_vector_solver(const Layout& layout);

// Depth-first search that applies singles and locked candidates to the whole board at once, without branches.
SolveResult solve_with_vectors(const SearchQuery& query, Budget& budget);

}  // namespace sudoku
