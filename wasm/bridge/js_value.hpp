#pragma once

#include <emscripten/val.h>

#include "values/value.hpp"

namespace sudoku::wasm {

emscripten::val to_js(const Value& value);

// Undefined becomes null, bytes a string, and a typed array within an object a list. Throws Error on a cycle or very
// deep nesting.
Value from_js(const emscripten::val& value);

}  // namespace sudoku::wasm
