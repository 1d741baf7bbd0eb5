#pragma once

#include <cstdint>
#include <vector>

#include "board/budget.hpp"
#include "board/grid.hpp"

namespace sudoku {

// Solved: one solution was asked for and found. Timeout: the budget ran out, which says nothing about the puzzle.
enum class SolveStatus { Unique, Multiple, None, Timeout, Solved };

enum class SolveGoal { ProveUnique, FirstSolution };

struct SolveResult {
  SolveStatus status = SolveStatus::None;
  std::vector<Grid> solutions;  // Two with Multiple. A Timeout may have found one.
  std::int64_t nodes = 0;
};

// Clashing givens have no solution.
SolveResult solve(const Puzzle& puzzle, SolveGoal goal, Budget& budget);

// Proves uniqueness within a budget of some seconds, for callers that must answer a waiting player.
SolveResult solve(const Puzzle& puzzle);

// Whether some solution leaves out `banned`. This is how a generator asks if a given can go: Solved means that it
// cannot.
SolveStatus solve_without(const Puzzle& puzzle, const std::vector<Candidate>& banned, Budget& budget);

}  // namespace sudoku
