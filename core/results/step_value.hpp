#pragma once

#include "hints/step.hpp"
#include "values/value.hpp"

namespace sudoku {

// A step as docs/steps.md describes it.
Value to_value(const Step& step);

}  // namespace sudoku
