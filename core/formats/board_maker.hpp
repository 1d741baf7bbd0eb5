#pragma once

#include <optional>
#include <vector>

#include "board/grid.hpp"
#include "board/layout.hpp"
#include "generation/generator.hpp"

namespace sudoku {

// What a text cannot say about its board. Without a box, the size decides it.
struct ReadOptions {
  std::optional<BoxShape> box = {};
  Variant variant = Variant::Classic;

  bool operator==(const ReadOptions&) const = default;
};

// The board to generate on: with no puzzle to give a size, it is the usual 9×9 unless a box is named.
GenerateRequest request_for_board(const ReadOptions& options);

// Finds the layout for each puzzle of a collection, and shares it between neighbours of one shape.
class BoardMaker {
 public:
  explicit BoardMaker(ReadOptions options) : options_(options) {}

  const ReadOptions& options() const { return options_; }

  // Throws Error if the box does not fit the size.
  LayoutPtr layout(int size);

 private:
  ReadOptions options_;
  LayoutPtr last_;
};

// Fills cells from `first` on with the numbers of a CellRow. Throws Error if one is too large for the board.
void fill_cells(const Layout& layout, const std::vector<int>& numbers, Cell first, Grid& grid);

// A puzzle from all its cells, row by row. Throws Error if they make no board.
Puzzle make_puzzle(const std::vector<int>& numbers, BoardMaker& boards);

}  // namespace sudoku
