#pragma once

#include "lab/outcome.hpp"
#include "symmetry/breaking.hpp"

namespace sudoku::lab {

// Counts, up to `limit`, the solutions that also satisfy the constraint, which prunes the search.
// Throws Error if the layout lacks the symmetries that are to be broken.
SolveResult count_with_breaking(const Puzzle& puzzle, Breaking breaking, std::int64_t limit, Budget& budget);

}  // namespace sudoku::lab
