#pragma once

#include <cstdint>

#include "search/solver.hpp"

namespace sudoku::lab {

// A result and the effort behind it; wasm/src/lab/types.ts says what is counted.
struct Outcome {
  SolveResult result;
  std::int64_t failures = 0;
  std::int64_t removals = 0;
};

}  // namespace sudoku::lab
