#pragma once

#include "board/budget.hpp"
#include "board/grid.hpp"

namespace sudoku::lab {

enum class BackboneStatus { Ok, None, Timeout };

// Open cells that hold the same digit in every solution.
struct Backbone {
  BackboneStatus status = BackboneStatus::Ok;
  CellSet cells = {};
  double fraction = 0;  // Of the open cells; 1 for a full grid.
};

// What failed literals find: each candidate is supposed true and then false, with unit propagation on the 3D encoding,
// until nothing more follows. It need not notice that a puzzle has no solution.
Backbone look_ahead_backbone(const Puzzle& puzzle, Budget& budget);

Backbone exact_backbone(const Puzzle& puzzle, Budget& budget);

}  // namespace sudoku::lab
