#include "board/grid.hpp"

namespace sudoku {

Grid filled_cells(const Game& game) {
  Grid grid = game.puzzle.givens;
  for (const Cell cell : IdRange<Cell>(0, game.entries.cell_count())) {
    if (!grid.filled(cell) && game.entries.filled(cell)) grid.set(cell, game.entries.digit(cell));
  }
  return grid;
}

CellSet clashes_with(const Layout& layout, const Grid& grid, Cell cell) {
  CellSet twins;
  for (const Cell peer : layout.peer_list(cell)) {
    if (grid.number(peer) == grid.number(cell)) twins.insert(peer);
  }
  return twins;
}

CellSet clashing_cells(const Layout& layout, const Grid& grid) {
  CellSet clashing;
  for (const Cell cell : layout.cells()) {
    if (grid.filled(cell)) clashing |= clashes_with(layout, grid, cell);
  }
  return clashing;
}

}  // namespace sudoku
