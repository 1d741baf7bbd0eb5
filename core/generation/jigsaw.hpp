#pragma once

#include "board/budget.hpp"
#include "board/grid.hpp"
#include "board/random.hpp"

namespace sudoku {

inline constexpr int kSmallestJigsaw = 4;
inline constexpr int kLargestJigsaw = 12;

// A board of random connected regions, with a full grid that fits it as the givens. Nothing if the budget runs out.
// Throws Error for a size outside the limits above: larger random regions seldom have a grid that can be found.
std::optional<Puzzle> filled_jigsaw(int size, Random& random, Budget& budget);

// Random connected regions that fit `grid`, which fits the usual boxes of its size. Null if none turn up soon.
LayoutPtr jigsaw_around(const Grid& grid, int size, Random& random, Budget& budget);

}  // namespace sudoku
