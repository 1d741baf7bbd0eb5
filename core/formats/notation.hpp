#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "board/cell_set.hpp"
#include "board/layout.hpp"
#include "hints/technique.hpp"

namespace sudoku {

// `.` for 0, then `1-9A-Z`.
char symbol_of(int number);

// "2x3".
std::string shape_name(BoxShape shape);

// "4.2".
std::string rating_text(Rating rating);

// The names that people use for the parts of one board. The layout must outlive it.
class Notation {
 public:
  explicit Notation(const Layout& layout) : layout_(&layout) {}

  // As in a line: "7", "G", or "36" on a board too large for symbols.
  std::string digit(Digit digit) const;
  // "1, 2 and 3".
  std::string digits(DigitSet digits, std::string_view conjunction = "and") const;

  // "r4c5".
  std::string cell(Cell cell) const;
  // "r4c5 and r4c6".
  std::string cells(const CellSet& cells, std::string_view conjunction = "and") const;
  // "r4c56" or "r4c5,r5c6", for chains.
  std::string packed_cells(const CellSet& cells) const;

  // "row 4", "box 2", or "extra house 1" for a diagonal or a window.
  std::string house(House house) const;
  // "rows 2 and 5", or "row 2 and box 5".
  std::string houses(const std::vector<House>& houses) const;

 private:
  std::string house_number(House house) const;

  const Layout* layout_;
};

}  // namespace sudoku
