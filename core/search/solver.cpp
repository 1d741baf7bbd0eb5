#include "search/solver.hpp"

#include "search/backtracking.hpp"
#include "search/query.hpp"

namespace sudoku {
namespace {

constexpr std::int64_t kPatience = 1'000'000'000;

SolveResult run(const SearchQuery& query, Budget& budget) {
  return solve_by_backtracking(query, budget);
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
  Budget no_guesses(0);
  return solve_by_backtracking({.puzzle = puzzle, .goal = SolveGoal::ProveUnique}, no_guesses).status ==
         SolveStatus::Unique;
}

SolveStatus solve_without(const Puzzle& puzzle, Candidate banned, Budget& budget) {
  return run({.puzzle = puzzle, .goal = SolveGoal::FirstSolution, .banned = banned}, budget).status;
}

SolveResult solve_at_random(const Puzzle& puzzle, Random& random, Budget& budget) {
  return run({.puzzle = puzzle, .goal = SolveGoal::FirstSolution, .random = &random}, budget);
}

}  // namespace sudoku
