#pragma once

#include <optional>

#include "board/budget.hpp"
#include "board/grid.hpp"
#include "board/random.hpp"

namespace sudoku {

// A random full grid; not every grid is equally likely. Nothing if the budget runs out.
// Throws Error if the layout has no full grid at all.
std::optional<Grid> complete_grid(const LayoutPtr& layout, Random& random, Budget& budget);

}  // namespace sudoku
