#include "search/diagnosis.hpp"

#include "search/solver.hpp"

namespace sudoku {
namespace {

// Shared among the givens, so that locating a fault costs about as much on any board.
constexpr std::int64_t kLocatingWork = 300'000'000;

SolveStatus status_without_given(Puzzle puzzle, Cell cell) {
  Budget budget(kLocatingWork / puzzle.layout->cell_count());
  puzzle.givens.clear(cell);
  return solve(puzzle, SolveGoal::FirstSolution, budget).status;
}

// One mistyped given is among these.
CellSet single_fixes(const Puzzle& puzzle) {
  CellSet fixes;
  for (const Cell cell : puzzle.layout->cells()) {
    if (puzzle.givens.filled(cell) && status_without_given(puzzle, cell) == SolveStatus::Solved) fixes.insert(cell);
  }
  return fixes;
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
  const CellSet clashing = clashing_cells(*puzzle.layout, puzzle.givens);
  if (clashing.any()) return {DiagnosisStatus::Clash, clashing};

  const SolveResult result = solve(puzzle);
  if (result.status == SolveStatus::Unique) return {DiagnosisStatus::Unique};
  if (result.status == SolveStatus::Timeout) return {DiagnosisStatus::Timeout};
  if (result.status == SolveStatus::Multiple) {
    return {DiagnosisStatus::Multiple, differing_cells(*puzzle.layout, result.solutions[0], result.solutions[1])};
  }
  const CellSet fixes = single_fixes(puzzle);
  if (fixes.any()) return {DiagnosisStatus::None, fixes, true};
  return {DiagnosisStatus::None, conflicting_givens(puzzle)};
}

}  // namespace sudoku
