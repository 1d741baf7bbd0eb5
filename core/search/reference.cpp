#include "search/reference.hpp"

#include <optional>

namespace sudoku {
namespace {

DigitSet allowed_digits(const Layout& layout, const Grid& grid, Cell cell) {
  DigitSet digits = layout.digits();
  for (const Cell peer : layout.peer_list(cell)) {
    if (grid.filled(peer)) digits.erase(grid.digit(peer));
  }
  return digits;
}

void collect_solutions(const Layout& layout, Grid& grid, int limit, std::vector<Grid>& solutions) {
  std::optional<Cell> tightest;
  DigitSet choices;
  for (const Cell cell : layout.cells()) {
    if (grid.filled(cell)) continue;
    const DigitSet digits = allowed_digits(layout, grid, cell);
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
    collect_solutions(layout, grid, limit, solutions);
  }
  grid.clear(*tightest);
}

}  // namespace

std::vector<Grid> reference_solutions(const Puzzle& puzzle, int limit) {
  std::vector<Grid> solutions;
  Grid grid = puzzle.givens;
  if (clashing_cells(*puzzle.layout, grid).empty()) collect_solutions(*puzzle.layout, grid, limit, solutions);
  return solutions;
}

}  // namespace sudoku
