#pragma once

#include <string>

#include "values/value.hpp"

namespace sudoku::cli {

// On one line.
std::string to_json(const Value& value);

// Throws Error on bad syntax.
Value parse_json(const std::string& text);

}  // namespace sudoku::cli
