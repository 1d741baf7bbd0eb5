#include "formats/plain/plain_line.hpp"

#include <array>
#include <cstdint>

#include "formats/alphabet.hpp"

namespace sudoku {

// No branch depends on a cell, since blanks fall at random.
bool read_plain_line(std::string_view line, Grid& grid) {
  std::array<std::uint8_t, kPlainCells> numbers{};
  std::uint8_t digits = 0;
  std::uint8_t dots = 0;
  std::uint8_t zeros = 0;
  for (int cell = 0; cell < kPlainCells; ++cell) {
    const auto number = static_cast<std::uint8_t>(line[cell] - '0');
    digits += number <= kPlainSize ? 1 : 0;
    zeros += number == 0 ? 1 : 0;
    dots += line[cell] == '.' ? 1 : 0;
    numbers[cell] = number <= kPlainSize ? number : 0;
  }
  if (digits + dots != kPlainCells || (dots != 0 && zeros != 0)) return false;
  // Setting the digit numbered 0 clears the cell.
  for (int cell = 0; cell < kPlainCells; ++cell) grid.set(Cell(cell), digit_numbered(numbers[cell]));
  return true;
}

void append_line(std::string& text, const Layout& layout, const Grid& grid) {
  if (layout.size() > kMostSymbols) {
    for (const Cell cell : layout.cells()) text += (cell == Cell(0) ? "" : ",") + std::to_string(grid.number(cell));
    return;
  }
  const int count = layout.cell_count();
  text.resize(text.size() + count);
  char* symbols = &text[text.size() - count];
  for (int cell = 0; cell < count; ++cell)
    symbols[cell] = ".123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[grid.number(Cell(cell))];
}

}  // namespace sudoku
