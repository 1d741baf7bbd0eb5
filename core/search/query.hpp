#pragma once

#include <optional>

#include "board/grid.hpp"
#include "board/random.hpp"
#include "search/solver.hpp"

namespace sudoku {

// What every exact solver is asked.
struct SearchQuery {
  const Puzzle& puzzle;
  SolveGoal goal;
  std::optional<Candidate> banned = {};
  Random* random = nullptr;  // Varies which solution comes first.
  std::int64_t wanted = goal == SolveGoal::FirstSolution ? 1 : 2;

  bool is_met_by(const SolveResult& result) const { return result.found == wanted; }

  // For a search that has found enough, has run out of places to look or, failing both, was cut short.
  SolveStatus status(const SolveResult& result, bool cut_short) const {
    if (cut_short && !is_met_by(result)) return SolveStatus::Timeout;
    if (result.found != 1) return result.found == 0 ? SolveStatus::None : SolveStatus::Multiple;
    return wanted == 1 ? SolveStatus::Solved : SolveStatus::Unique;
  }
};

}  // namespace sudoku
