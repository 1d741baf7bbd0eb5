#pragma once

#include <vector>

#include "board/grid.hpp"

namespace sudoku {

// Up to `limit` solutions, by the plainest search that is still usable. Tests hold the fast solvers to it.
std::vector<Grid> reference_solutions(const Puzzle& puzzle, int limit);

}  // namespace sudoku
