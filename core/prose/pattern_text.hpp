#pragma once

#include <string>

#include "formats/notation.hpp"
#include "hints/step.hpp"

namespace sudoku {

// Why the step holds, as a clause about its own cells and houses.
std::string pattern_text(const Notation& name, const Step& step);

}  // namespace sudoku
