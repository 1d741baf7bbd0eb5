#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "clues/constraint.hpp"
#include "clues/constraints/linear_sum.hpp"
#include "clues/constraints/simple.hpp"

namespace sudoku {

// What a rule's declaration speaks to. It turns a puzzle's clues into constraints, houses and peers.
class ClueCompiler {
 public:
  // Fills in all of `target` but its clues, which must be valid, and its board. Returns the layout to play on.
  static LayoutPtr compile(CompiledClues& target);

  // The layout without what the clues add.
  const Layout& board() const { return *target_.board; }
  int size() const { return board().size(); }
  std::span<const Clue> clues() const { return target_.clues; }

  template <class Kind, class... Arguments>
  void add(Arguments&&... arguments) {
    target_.constraints.push_back(std::make_unique<Kind>(clue_, std::forward<Arguments>(arguments)...));
  }

  // The cells become peers. A cell that is listed twice counts once.
  void distinct(const std::vector<Cell>& cells);
  // As many cells as there are digits.
  void house(const std::vector<Cell>& cells);
  // The two may be the same cell.
  void pair(Cell first, Cell second, const PairTable& table);
  void sum(std::vector<SumTerm> terms, int total);
  void equal_sums(const std::vector<std::vector<Cell>>& groups);

 private:
  // Sums wait until all the peers are known.
  struct WaitingSum {
    std::size_t place;
    int clue;
    std::vector<SumTerm> terms;
    int total;
  };

  explicit ClueCompiler(CompiledClues& target) : target_(target) {}
  LayoutPtr make_layout() const;

  CompiledClues& target_;
  int clue_ = 0;
  std::vector<CellSet> new_houses_;
  std::vector<std::span<const Cell>> peer_groups_;
  std::vector<WaitingSum> sums_;
};

// In the order of their first mention.
std::vector<Cell> without_repeats(std::span<const Cell> cells);

// The box or jigsaw region of a cell, on a board that has them.
House region_of(const Layout& layout, Cell cell);

struct Offset {
  int rows;
  int columns;
};

// Nothing if that is off the board.
std::optional<Cell> cell_beside(const Layout& layout, Cell cell, Offset offset);

}  // namespace sudoku
