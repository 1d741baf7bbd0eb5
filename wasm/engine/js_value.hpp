#pragma once

#include <emscripten/val.h>

#include "formats/value.hpp"

namespace sudoku::wasm {

emscripten::val to_js(const Value& value);

// Undefined becomes null, and a typed array a list. Throws Error on a cycle or very deep nesting.
Value from_js(const emscripten::val& value);

}  // namespace sudoku::wasm
