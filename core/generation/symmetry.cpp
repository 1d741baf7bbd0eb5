#include "generation/symmetry.hpp"

namespace sudoku {
namespace {

Cell image_of(const Layout& layout, Symmetry symmetry, Cell cell) {
  const int last = layout.size() - 1;
  const int down = layout.row_of(cell);
  const int across = layout.column_of(cell);
  switch (symmetry) {
    case Symmetry::HalfTurn:
      return layout.cell_at(last - down, last - across);
    case Symmetry::Mirror:
      return layout.cell_at(down, last - across);
    case Symmetry::Diagonal:
      return layout.cell_at(across, down);
    case Symmetry::None:
      break;
  }
  return cell;
}

}  // namespace

std::vector<Orbit> orbits_of(const Layout& layout, Symmetry symmetry) {
  std::vector<Orbit> orbits;
  for (const Cell cell : layout.cells()) {
    const Cell image = image_of(layout, symmetry, cell);
    if (image == cell) orbits.push_back({cell});
    if (image > cell) orbits.push_back({cell, image});
  }
  return orbits;
}

}  // namespace sudoku
