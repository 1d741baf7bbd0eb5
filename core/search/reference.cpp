#include "search/reference.hpp"

#include <optional>

#include "clues/constraint.hpp"

namespace sudoku {
namespace {

// For each cell, the constraints that speak of it.
using ConstraintsByCell = IdMap<Cell, std::vector<const Constraint*>>;

DigitSet allowed_digits(const Layout& layout, const ConstraintsByCell& constraints, Grid& grid, Cell cell) {
  DigitSet digits = layout.digits();
  for (const Cell peer : layout.peer_list(cell)) {
    if (grid.filled(peer)) digits.erase(grid.digit(peer));
  }
  for (const Constraint* constraint : constraints[cell]) {
    for (const Digit digit : DigitSet(digits)) {
      grid.set(cell, digit);
      if (!constraint->allows(grid)) digits.erase(digit);
    }
    grid.clear(cell);
  }
  return digits;
}

void collect_solutions(const Layout& layout, const ConstraintsByCell& constraints, Grid& grid, int limit,
                       std::vector<Grid>& solutions) {
  std::optional<Cell> tightest;
  DigitSet choices;
  for (const Cell cell : layout.cells()) {
    if (grid.filled(cell)) continue;
    const DigitSet digits = allowed_digits(layout, constraints, grid, cell);
    if (tightest && digits.size() >= choices.size()) continue;
    tightest = cell;
    choices = digits;
  }
  if (!tightest) {
    solutions.push_back(grid);
    return;
  }
  for (const Digit digit : choices) {
    if (std::ssize(solutions) >= limit) break;
    grid.set(*tightest, digit);
    collect_solutions(layout, constraints, grid, limit, solutions);
  }
  grid.clear(*tightest);
}

}  // namespace

std::vector<Grid> reference_solutions(const Puzzle& puzzle, int limit) {
  std::vector<Grid> solutions;
  Grid grid = puzzle.givens;
  if (clashing_cells(*puzzle.layout, grid).any() || !broken_clues(puzzle.clues, grid).empty()) return solutions;
  ConstraintsByCell constraints(puzzle.layout->cell_count());
  for (const ConstraintPtr& constraint : constraints_of(puzzle.clues)) {
    for (const Cell cell : constraint->cells()) constraints[cell].push_back(constraint.get());
  }
  collect_solutions(*puzzle.layout, constraints, grid, limit, solutions);
  return solutions;
}

}  // namespace sudoku
