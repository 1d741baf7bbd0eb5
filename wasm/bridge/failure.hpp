#pragma once

#include <vector>

#include "formats/record.hpp"
#include "text/coded_message.hpp"
#include "values/value.hpp"

namespace sudoku::wasm {

// The `CodedFailure` of wasm/src/coded.ts.
Value failure_value(const CodedMessage& message, const std::vector<Choice>& choices = {});

}  // namespace sudoku::wasm
