#pragma once

#include "text/coded_message.hpp"
#include "values/value.hpp"

namespace sudoku {

// An object with `code`, `args` and, if the message has one, `place`. wasm/src/coded.ts has the type.
Value to_value(const CodedMessage& message);

}  // namespace sudoku
