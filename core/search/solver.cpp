#include "search/solver.hpp"

#include <algorithm>

#include "clues/clues.hpp"
#include "search/backtracking.hpp"
#include "search/clause_learning.hpp"
#include "search/clued/clue_solver.hpp"
#include "search/query.hpp"
#include "search/vector_solver.hpp"

namespace sudoku {
namespace {

constexpr std::int64_t kPatience = 1'000'000'000;
constexpr int kFirstGuesses = 300;
// Each guess also keeps a copy of the board, so this bounds the memory too.
constexpr std::int64_t kMostFirstWork = 2'000'000;
constexpr std::int64_t kMostRememberedCells = 500'000;

SolveResult run(const SearchQuery& query, Budget& budget) {
  if (is_plain(query.puzzle) && suits_vector_solver(*query.puzzle.layout)) return solve_with_vectors(query, budget);
  if (!has_only_houses(query.puzzle)) return solve_with_clues(query, budget);
  // Backtracking costs nothing to set up and settles most puzzles. Where it does not, it may never.
  const std::int64_t cells = query.puzzle.layout->cell_count();
  Budget first_try(std::min((kFirstGuesses + cells) * cells, kMostFirstWork), budget);
  SolveResult quick = solve_by_backtracking(query, first_try);
  if (quick.status != SolveStatus::Timeout || budget.exhausted()) return quick;
  SolveResult result = solve_by_learning(query, budget);
  result.nodes += quick.nodes;
  return result;
}

// Singles see the clues' peers, and nothing else of them.
bool singles_meet_clues(const Puzzle& puzzle) {
  Budget no_guesses(0);
  const Puzzle peers_only{puzzle.layout, puzzle.givens};
  const SolveResult result = solve_with_clues({.puzzle = peers_only, .goal = SolveGoal::ProveUnique}, no_guesses);
  return result.status == SolveStatus::Unique && broken_clues(puzzle.clues, result.solutions.front()).empty();
}

}  // namespace

SolveResult solve(const Puzzle& puzzle, SolveGoal goal, Budget& budget) {
  return run({.puzzle = puzzle, .goal = goal}, budget);
}

SolveResult solve(const Puzzle& puzzle) {
  Budget budget(kPatience);
  return solve(puzzle, SolveGoal::ProveUnique, budget);
}

bool solved_by_singles(const Puzzle& puzzle) {
  if (!has_only_houses(puzzle)) return singles_meet_clues(puzzle);
  Budget no_guesses(0);
  return solve_by_backtracking({.puzzle = puzzle, .goal = SolveGoal::ProveUnique}, no_guesses).status ==
         SolveStatus::Unique;
}

SolveResult solve_without(const Puzzle& puzzle, Candidate banned, Budget& budget) {
  return run({.puzzle = puzzle, .goal = SolveGoal::FirstSolution, .banned = banned}, budget);
}

SolveResult count_solutions(const Puzzle& puzzle, std::int64_t limit, Budget& budget) {
  const SearchQuery query{.puzzle = puzzle, .goal = SolveGoal::ProveUnique, .wanted = limit};
  if (suits_vector_solver(*puzzle.layout) || !has_only_houses(puzzle)) return run(query, budget);
  // Clause learning gets through hard boards, but keeps a clause for each solution. Backtracking keeps nothing.
  SearchQuery opening = query;
  opening.wanted = std::min(limit, kMostRememberedCells / puzzle.layout->cell_count());
  SolveResult result = run(opening, budget);
  if (opening.wanted == limit || !opening.is_met_by(result)) return result;
  return solve_by_backtracking(query, budget);
}

SolveResult solve_at_random(const Puzzle& puzzle, Random& random, Budget& budget) {
  return run({.puzzle = puzzle, .goal = SolveGoal::FirstSolution, .random = &random}, budget);
}

}  // namespace sudoku
