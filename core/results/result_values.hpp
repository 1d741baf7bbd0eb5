#pragma once

#include "coach/advice.hpp"
#include "coach/cages.hpp"
#include "coach/check.hpp"
#include "generation/generator.hpp"
#include "grading/grader.hpp"
#include "hints/catalogue.hpp"
#include "search/diagnosis.hpp"
#include "search/solver.hpp"
#include "values/value.hpp"

// The engine's results as `--json` prints them and the JavaScript API returns them; wasm/src/types.ts has the types.
namespace sudoku {

Value to_value(const Layout& layout, const SolveResult& result, const Value::Object& more_stats = {});
Value to_value(const Puzzle& puzzle, const Grade& grade);
Value to_value(const Diagnosis& diagnosis);
Value to_value(const GeneratedPuzzle& generated);
Value to_value(const CheckResult& result);
Value to_value(const BrokenClue& broken);
Value to_value(const CageCombinations& combinations);
Value to_value(const Advice& advice);
Value to_value(const TechniqueInfo& technique);

}  // namespace sudoku
