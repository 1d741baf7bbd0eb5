#pragma once

#include <vector>

#include "board/grid.hpp"
#include "board/random.hpp"

namespace sudoku {

// A walk over the full grids of a board with plain boxes, after Ansótegui, Béjar, Fernández, Gomes and Mateu. It moves
// between Latin squares, and repairs the boxes that a move breaks. Because repair steers, it is not uniform.
class GridChain {
 public:
  // Starts from a grid in which each row is a shift of the first.
  explicit GridChain(BoxShape box);

  // Moves to another valid grid, or stays if the boxes cannot be repaired in a few moves. Says whether it moved.
  bool step(Random& random);
  // Swaps the parts of rows and columns for the coming steps; the grid stays as it is.
  void turn() { turned_ = !turned_; }

  Grid grid() const;

 private:
  struct Change {
    int cell;
    int symbol;
  };

  int cell_at(int line, int across) const { return turned_ ? across * size_ + line : line * size_ + across; }
  int symbol_at(int line, int across) const { return symbols_[cell_at(line, across)]; }
  int find_in_line(int line, int symbol, int except) const;
  int& count_in_box(int cell) { return box_counts_[box_of_[cell] * size_ + symbols_[cell]]; }

  void write(int cell, int symbol);
  void change(int line, int across, int symbol);
  void undo_down_to(std::size_t changes);
  int exchange_along(int one, int other, int across, int until, int swaps);
  void latin_move(int one, int other, int symbol, int swaps);
  void repair_move(Random& random);

  int size_;
  bool turned_ = false;
  std::vector<int> symbols_;
  std::vector<int> box_of_;
  std::vector<int> box_counts_;
  int repeats_ = 0;  // Symbols that stand more than once in a box.
  std::vector<Change> history_;
};

// A grid after a long walk. Moves alone would take too long to rename all the digits, so they are shuffled too.
Grid mixed_grid(BoxShape box, Random& random);

}  // namespace sudoku
