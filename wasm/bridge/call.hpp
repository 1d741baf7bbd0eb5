#pragma once

#include <emscripten/val.h>

#include "board/budget.hpp"
#include "search/solver.hpp"
#include "values/value.hpp"

// How JavaScript calls into a module; wasm/src/call.ts is the other side.
namespace sudoku::wasm {

// The callbacks of `host` never throw: a JavaScript exception would leave the module's stack unwound only in part.
struct Call {
  Value input;
  Value options;
  emscripten::val host;

  bool flag(std::string_view name, bool otherwise) const;
  SolveGoal goal() const;
  // Reports the seconds spent to the host, and ends at `timeoutSeconds`.
  Budget timed_budget() const;
};

std::uint64_t to_seed(const Value& value);

// Returns the result, or what was thrown, as an `Outcome`.
emscripten::val run(Value (*work)(const Call&), const emscripten::val& input, const emscripten::val& options,
                    const emscripten::val& host);

template <Value (*work)(const Call&)>
emscripten::val guarded(const emscripten::val& input, const emscripten::val& options, const emscripten::val& host) {
  return run(work, input, options, host);
}

}  // namespace sudoku::wasm
