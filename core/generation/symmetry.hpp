#pragma once

#include <vector>

#include "board/layout.hpp"

namespace sudoku {

// Of the givens' cells, and of a killer's cages. Mirror is left to right; Diagonal is about the falling diagonal.
enum class Symmetry { HalfTurn, Mirror, Diagonal, None };

// Cells that the symmetry maps onto each other, and that are therefore given or blank together.
using Orbit = std::vector<Cell>;

std::vector<Orbit> orbits_of(const Layout& layout, Symmetry symmetry);

}  // namespace sudoku
