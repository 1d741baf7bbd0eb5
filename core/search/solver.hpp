#pragma once

#include <cstdint>
#include <vector>

#include "board/budget.hpp"
#include "board/grid.hpp"
#include "board/random.hpp"

namespace sudoku {

// Solved: one solution was asked for and found. Timeout: the budget ran out, which says nothing about the puzzle.
enum class SolveStatus { Unique, Multiple, None, Timeout, Solved };

enum class SolveGoal { ProveUnique, FirstSolution };

struct SolveResult {
  SolveStatus status = SolveStatus::None;
  std::vector<Grid> solutions;  // Two with Multiple. A Timeout may have found one.
  std::int64_t nodes = 0;
  std::int64_t found = 0;

  // Counts a solution, and tells whether it is one of the two that are kept.
  bool count_solution() { return ++found <= 2; }
};

// Clashing givens have no solution.
SolveResult solve(const Puzzle& puzzle, SolveGoal goal, Budget& budget);

// Proves uniqueness within a budget of some seconds, for callers that must answer a waiting player.
SolveResult solve(const Puzzle& puzzle);

// Whether naked and hidden singles alone fill the grid, which also proves the solution unique.
bool solved_by_singles(const Puzzle& puzzle);

// Looks for one solution that leaves out `banned`. This is how a generator asks whether a given can go.
SolveResult solve_without(const Puzzle& puzzle, Candidate banned, Budget& budget);

// Counts solutions, up to `limit`, in `found`.
SolveResult count_solutions(const Puzzle& puzzle, std::int64_t limit, Budget& budget);

// Looks for one solution, trying digits in random order.
SolveResult solve_at_random(const Puzzle& puzzle, Random& random, Budget& budget);

}  // namespace sudoku
