#include "formats/writer.hpp"

#include "formats/alphabet.hpp"
#include "formats/notation.hpp"
#include "formats/plain/plain_line.hpp"

namespace sudoku {

std::string to_line(const Layout& layout, const Grid& grid) {
  std::string line;
  append_line(line, layout, grid);
  return line;
}

std::string to_framed_grid(const Layout& layout, const Grid& grid) {
  const int size = layout.size();
  const BoxShape box = layout.box().rows == 1 ? BoxShape{size, size} : layout.box();
  const std::size_t cell_width = size <= kMostSymbols ? 2 : 3;

  std::string rule = "+";
  for (int stack = 0; stack < size / box.columns; ++stack) rule += std::string(box.columns * cell_width + 1, '-') + "+";
  rule += "\n";

  std::string text = rule;
  for (int row = 0; row < size; ++row) {
    text += "|";
    for (int column = 0; column < size; ++column) {
      const Cell cell = layout.cell_at(row, column);
      const std::string content = grid.filled(cell) ? Notation(layout).digit(grid.digit(cell)) : ".";
      text += std::string(cell_width - content.size(), ' ') + content;
      if ((column + 1) % box.columns == 0) text += " |";
    }
    text += "\n";
    if ((row + 1) % box.rows == 0) text += rule;
  }
  return text;
}

}  // namespace sudoku
