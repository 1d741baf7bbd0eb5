#include "lab/embedding.hpp"

#include <string>

#include "board/error.hpp"
#include "clues/clues.hpp"

namespace sudoku::lab {

Puzzle embed_latin_square(const Puzzle& square, int columns) {
  require_no_clues(square, "embedded");
  const Layout& latin = *square.layout;
  const int order = latin.size();
  if (latin.box().rows != 1 || latin.has_special_houses()) {
    throw Error("only a Latin square can be embedded; to read this as one, give --box 1x" + std::to_string(order));
  }
  const LayoutPtr layout = Layout::make({order, columns});
  Grid givens(layout->cell_count());
  // A digit is a pair: a symbol of the square, and a shift that is 0 in the square's own cells and in no cell that
  // shares a house with them.
  for (const Cell cell : layout->cells()) {
    const int band = layout->row_of(cell) / order;
    const int row_in_band = layout->row_of(cell) % order;
    const int stack = layout->column_of(cell) / columns;
    const int column_in_stack = layout->column_of(cell) % columns;
    const bool is_in_square = band == 0 && column_in_stack == 0;
    const int symbol =
        is_in_square ? square.givens.number(latin.cell_at(row_in_band, stack)) - 1 : (row_in_band + stack) % order;
    if (symbol >= 0) givens.set(cell, Digit(symbol * columns + (band + column_in_stack) % columns));
  }
  return {layout, givens};
}

}  // namespace sudoku::lab
