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

  int solutions_wanted() const { return goal == SolveGoal::FirstSolution ? 1 : 2; }

  // For a search that has found enough, has run out of places to look or, failing both, was cut short.
  SolveStatus status(int solutions, bool cut_short) const {
    if (solutions == solutions_wanted()) return solutions == 1 ? SolveStatus::Solved : SolveStatus::Multiple;
    if (cut_short) return SolveStatus::Timeout;
    return solutions == 0 ? SolveStatus::None : SolveStatus::Unique;
  }
};

}  // namespace sudoku
