#pragma once

#include "board/position.hpp"
#include "hints/technique.hpp"

namespace sudoku {

// A position in which a technique applies.
struct Example {
  Puzzle puzzle;
  Position position;
};

// The example that the page's guide shows. Throws if the technique has none.
Example example_of(Technique technique);

}  // namespace sudoku
