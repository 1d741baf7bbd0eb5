#pragma once

#include <vector>

#include "hints/step.hpp"

namespace sudoku {

// n base houses whose places for a digit lie in n cover houses, but for some fins. Either a fin is true, or the bases
// use up the digit in all the covers.
struct Fish {
  Digit digit;
  std::vector<House> bases;
  std::vector<House> covers;
};

// Names the fish by its shape and works out what it removes, which may be nothing.
Step fish_step(const Position& position, const Fish& fish);

}  // namespace sudoku
