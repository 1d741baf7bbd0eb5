#pragma once

#include <string>

#include "values/value.hpp"

namespace sudoku {

// For formats that wrap JSON, where no front end can do the writing. Fractions keep six decimals at most.
std::string to_json_text(const Value& value);

}  // namespace sudoku
