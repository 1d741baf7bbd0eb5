#pragma once

#include <functional>
#include <optional>
#include <span>

#include "board/budget.hpp"
#include "search/learning/propagator.hpp"
#include "search/query.hpp"

namespace sudoku {

// What the search looks like after a round of propagation.
struct LearningRound {
  const ExactCover& cover;
  const learning::Propagator& state;
  std::span<const learning::Lit> fresh;
  std::optional<std::span<const learning::Lit>> conflict;
};

struct LearningOptions {
  std::optional<Encoding> encoding = {};  // Plain clauses in place of native groups.
  std::function<void(const LearningRound&)> observer = {};
};

// Conflict-driven clause learning over exactly-one groups, for the puzzles that defeat backtracking. Its memory is
// bounded however long it runs.
SolveResult solve_by_learning(const SearchQuery& query, Budget& budget);
SolveResult solve_by_learning_with(const SearchQuery& query, const LearningOptions& options, Budget& budget);

}  // namespace sudoku
