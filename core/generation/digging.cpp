#include "generation/digging.hpp"

#include "search/solver.hpp"

namespace sudoku {
namespace {

// A given that takes more guesses than this to judge simply stays. That happens on large boards, far beyond what
// named techniques can solve.
constexpr int kGuessesPerGiven = 200;

// A second solution would have to differ from the first in a cell that is being cleared.
bool clear_if_still_unique(Puzzle& puzzle, const Orbit& orbit, Budget& budget) {
  const Grid before = puzzle.givens;
  for (const Cell cell : orbit) {
    puzzle.givens.clear(cell);
    Budget proof(static_cast<std::int64_t>(kGuessesPerGiven) * puzzle.layout->cell_count(), budget);
    if (!proof.spend(puzzle.layout->cell_count()) ||
        solve_without(puzzle, {cell, before.digit(cell)}, proof) != SolveStatus::None) {
      puzzle.givens = before;
      return false;
    }
  }
  return true;
}

}  // namespace

Dig::Dig(const Puzzle& full, const std::vector<Orbit>& orbits, int fewest_givens, Budget& budget) : full_(full) {
  Puzzle puzzle = full;
  int givens = full.layout->cell_count();
  for (const Orbit& orbit : orbits) {
    const int size = static_cast<int>(orbit.size());
    if (givens - size < fewest_givens || !clear_if_still_unique(puzzle, orbit, budget)) continue;
    givens -= size;
    removed_.push_back(orbit);
  }
}

Puzzle Dig::puzzle_at(int depth) const {
  Puzzle puzzle = full_;
  for (int index = 0; index < depth; ++index) {
    for (const Cell cell : removed_[index]) puzzle.givens.clear(cell);
  }
  return puzzle;
}

}  // namespace sudoku
