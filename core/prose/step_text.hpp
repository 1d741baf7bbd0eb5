#pragma once

#include <string>

#include "board/layout.hpp"
#include "hints/step.hpp"

namespace sudoku {

// A step in words for a terminal: its technique and rating, the pattern, and what follows. One line, unless it has
// branches, which stand indented below it. Every line ends in a newline.
std::string describe(const Layout& layout, const Step& step);

}  // namespace sudoku
