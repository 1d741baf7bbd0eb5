#include "formats/board_maker.hpp"

#include "board/error.hpp"
#include "formats/cell_row.hpp"
#include "formats/notation.hpp"
#include "formats/text.hpp"

namespace sudoku {

GenerateRequest request_for_board(const ReadOptions& options) {
  const bool jigsaw = options.variant == Variant::Jigsaw;
  return {.layout = Layout::make(options.box.value_or(BoxShape{3, 3}), jigsaw ? Variant::Classic : options.variant), .jigsaw = jigsaw};
}

LayoutPtr BoardMaker::layout(int size) {
  if (last_ && last_->size() == size) return last_;
  const BoxShape box = options_.box.value_or(default_box(size));
  if (box.rows * box.columns != size) {
    throw Error("boxes of " + shape_name(box) + " do not fit a board of " + shape_name({size, size}));
  }
  last_ = Layout::make(box, options_.variant);
  return last_;
}

void fill_cells(const Layout& layout, const std::vector<int>& numbers, Cell first, Grid& grid) {
  constexpr int kNumberOfX = 'X' - 'A' + 10;
  const int size = layout.size();
  const int letter_x = size >= kNumberOfX && size <= kMostSymbols ? kNumberOfX : 0;
  int index = first.index();
  for (const int written : numbers) {
    const Cell cell(index++);
    const int number = written == CellRow::kLetterX ? letter_x : written;
    if (number > size) {
      const bool may_be_letter = number > 9 && number <= kMostSymbols;
      const std::string letter = may_be_letter ? std::string(" (") + symbol_of(number) + ")" : "";
      throw Error(Notation(layout).cell(cell) + " holds " + std::to_string(number) + letter + ", but a board of " +
                  shape_name({size, size}) + " has only " + std::to_string(size) + " digits");
    }
    if (number != 0) grid.set(cell, digit_numbered(number));
  }
}

Puzzle make_puzzle(const std::vector<int>& numbers, BoardMaker& boards) {
  const std::optional<int> size = side_of_square(numbers.size());
  if (!size) {
    throw Error("no board has " + counted(numbers.size(), "cell") + "; 9x9 has 81, and boards run from 4x4 to 64x64");
  }
  Puzzle puzzle{boards.layout(*size), Grid(*size * *size)};
  fill_cells(*puzzle.layout, numbers, Cell(0), puzzle.givens);
  return puzzle;
}

}  // namespace sudoku
