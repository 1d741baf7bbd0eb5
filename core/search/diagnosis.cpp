#include "search/diagnosis.hpp"

#include "clues/clues.hpp"
#include "search/solver.hpp"

namespace sudoku {
namespace {

// Shared among the givens, and again among the clues, so that locating a fault costs about as much on any board.
constexpr std::int64_t kLocatingWork = 300'000'000;

SolveStatus status_within_share(const Puzzle& puzzle, int shares) {
  Budget budget(kLocatingWork / shares);
  return solve(puzzle, SolveGoal::FirstSolution, budget).status;
}

SolveStatus status_without_given(Puzzle puzzle, Cell cell) {
  puzzle.givens.clear(cell);
  return status_within_share(puzzle, puzzle.layout->cell_count());
}

// One mistyped given is among these.
CellSet single_fixes(const Puzzle& puzzle) {
  CellSet fixes;
  for (const Cell cell : puzzle.layout->cells()) {
    if (puzzle.givens.filled(cell) && status_without_given(puzzle, cell) == SolveStatus::Solved) fixes.insert(cell);
  }
  return fixes;
}

Puzzle without_clue(const Puzzle& puzzle, int clue) {
  std::vector<Clue> rest = puzzle.clues.list();
  rest.erase(rest.begin() + clue);
  return with_clues(puzzle, std::move(rest));
}

// One mistyped clue is among these.
std::vector<int> single_clue_fixes(const Puzzle& puzzle) {
  std::vector<int> fixes;
  for (int clue = 0; clue < puzzle.clues.size(); ++clue) {
    if (status_within_share(without_clue(puzzle, clue), puzzle.clues.size()) == SolveStatus::Solved)
      fixes.push_back(clue);
  }
  return fixes;
}

// Drops each clue that the contradiction can do without, and returns the indices that the others had.
std::vector<int> drop_spare_clues(Puzzle& puzzle) {
  std::vector<int> kept;
  for (int clue = 0, count = puzzle.clues.size(); clue < count; ++clue) {
    Puzzle fewer = without_clue(puzzle, static_cast<int>(kept.size()));
    if (status_within_share(fewer, count) == SolveStatus::None) {
      puzzle = std::move(fewer);
    } else {
      kept.push_back(clue);
    }
  }
  return kept;
}

// Drops each given that the contradiction can do without.
CellSet conflicting_givens(Puzzle puzzle) {
  CellSet kept;
  for (const Cell cell : puzzle.layout->cells()) {
    if (!puzzle.givens.filled(cell)) continue;
    if (status_without_given(puzzle, cell) == SolveStatus::None) {
      puzzle.givens.clear(cell);
    } else {
      kept.insert(cell);
    }
  }
  return kept;
}

CellSet differing_cells(const Layout& layout, const Grid& one, const Grid& other) {
  CellSet cells;
  for (const Cell cell : layout.cells()) {
    if (one.number(cell) != other.number(cell)) cells.insert(cell);
  }
  return cells;
}

}  // namespace

Diagnosis diagnose(const Puzzle& puzzle) {
  Diagnosis clash{DiagnosisStatus::Clash, clashing_cells(*puzzle.layout, puzzle.givens)};
  for (const BrokenClue& broken : broken_clues(puzzle.clues, puzzle.givens)) {
    clash.cells |= broken.cells;
    if (broken.cells.any()) clash.clues.push_back(broken.clue);
  }
  if (clash.cells.any()) return clash;

  const SolveResult result = solve(puzzle);
  if (result.status == SolveStatus::Unique) return {DiagnosisStatus::Unique};
  if (result.status == SolveStatus::Timeout) return {DiagnosisStatus::Timeout};
  if (result.status == SolveStatus::Multiple) {
    return {DiagnosisStatus::Multiple, differing_cells(*puzzle.layout, result.solutions[0], result.solutions[1])};
  }
  const CellSet fixes = single_fixes(puzzle);
  std::vector<int> clues = single_clue_fixes(puzzle);
  if (fixes.any() || !clues.empty()) return {DiagnosisStatus::None, fixes, true, clues};
  Puzzle core = puzzle;
  clues = drop_spare_clues(core);
  return {DiagnosisStatus::None, conflicting_givens(core), false, clues};
}

}  // namespace sudoku
