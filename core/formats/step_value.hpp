#pragma once

#include "formats/value.hpp"
#include "hints/step.hpp"

namespace sudoku {

// A step as docs/steps.md describes it.
Value to_value(const Step& step);

}  // namespace sudoku
