#include "formats/plain/plain_line.hpp"

#include <array>
#include <cstdint>

#include "formats/alphabet.hpp"

namespace sudoku {
namespace {

// A byte's code: its digit in the low four bits, and what else it is in the high ones.
constexpr std::uint8_t kNumberBits = 0x0F;
constexpr std::uint8_t kDot = 0x10;
constexpr std::uint8_t kZero = 0x20;
constexpr std::uint8_t kEitherBlank = kDot | kZero;

// Any other byte counts as both blanks, which a plain line never has together.
constexpr std::array<std::uint8_t, 256> kCodes = [] {
  std::array<std::uint8_t, 256> codes{};
  for (std::uint8_t& code : codes) code = kEitherBlank;
  for (std::uint8_t number = 1; number <= kPlainSize; ++number) codes['0' + number] = number;
  codes['.'] = kDot;
  codes['0'] = kZero;
  return codes;
}();

}  // namespace

// No branch depends on a cell, since blanks fall at random. Setting the digit numbered 0 clears a cell.
bool read_plain_line(std::string_view line, Grid& grid) {
  unsigned seen = 0;
  for (int cell = 0; cell < kPlainCells; ++cell) {
    const std::uint8_t code = kCodes[static_cast<std::uint8_t>(line[cell])];
    seen |= code;
    grid.set(Cell(cell), digit_numbered(code & kNumberBits));
  }
  return (seen & kEitherBlank) != kEitherBlank;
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
