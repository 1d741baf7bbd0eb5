#pragma once

#include <vector>

#include "formats/line_source.hpp"
#include "formats/readers/cell_row.hpp"

namespace sudoku {

struct GridRow {
  std::size_t ahead;  // Its place among the lines that are still to be taken.
  CellRow cells;
  bool after_gap;  // An empty line or a comment stands above it.
  int rules_above;

  std::size_t width() const { return cells.marks.size(); }
};

// Rows that belong together, and the width that they agree on.
struct GridRows {
  std::vector<GridRow> rows;
  std::size_t size = 0;
  std::size_t lines_searched = 0;  // In vain, if there are no rows.

  bool is_square() const;
};

// The rows of the grid that starts so many lines ahead, without rules and without a spreadsheet's empty margins.
// No line is taken.
GridRows peek_grid(LineSource& lines, std::size_t ahead);

}  // namespace sudoku
