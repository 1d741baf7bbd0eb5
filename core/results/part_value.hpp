#pragma once

#include "hints/part.hpp"
#include "values/value.hpp"

namespace sudoku {

Value part_value(const Part& part);
Value sightline_value(const Sightline& line);

}  // namespace sudoku
