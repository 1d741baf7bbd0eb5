#pragma once

#include <vector>

#include "board/budget.hpp"
#include "board/position.hpp"
#include "hints/step.hpp"

namespace sudoku {

class Constraint;

// The search with which the checker reads clues. It tries digits in a few cells, and knows of a clue only what its
// `allows` says. Everything that it is given must be on the board, and cells must be open.
class FillingSearch {
 public:
  FillingSearch(const Position& position, Budget& budget)
      : position_(position), budget_(budget), grid_(position.grid()) {}

  // The cell holds one of its candidates, or with `digits` one of those among them.
  void require_cell(Cell cell) { place_of(cell); }
  void require_cell(Cell cell, DigitSet digits);
  // `added` less `subtracted` is within the range.
  void require_total(const std::vector<Cell>& added, const std::vector<Cell>& subtracted, TotalRange range);
  void require_clue(int clue) { clues_.push_back(clue); }
  // The part's cells, and its clue or else its sum.
  void require(const Part& part);
  void require(const Premise& premise);
  // The cells do not hold just these digits, in this order.
  void forbid(const std::vector<Cell>& cells, const std::vector<Digit>& digits);

  // Also true when the budget runs out, so that nothing passes unproved.
  bool has_filling();

 private:
  struct Unknown {
    Cell cell;
    std::vector<const Constraint*> constraints = {};
    int failures = 1;  // The search turns first to the cells that have failed most.
  };
  // The places of cells that all see each other.
  using Unlike = std::vector<int>;
  struct Total {
    std::vector<Unlike> added;
    std::vector<Unlike> subtracted;
    TotalRange range;
  };

  int place_of(Cell cell);
  std::vector<Unlike> in_unlike_groups(const std::vector<Cell>& cells);
  static bool is_within_reach(const Total& total, const DigitSet* digits);
  bool has_place(const Premise& premise, const DigitSet* digits) const;
  bool rule_out_around(int chosen, DigitSet* digits);
  bool fill(DigitSet* digits);

  const Position& position_;
  Budget& budget_;
  Grid grid_;
  std::vector<Unknown> unknowns_;
  std::vector<DigitSet> digits_;  // For each unknown.
  std::vector<int> clues_;
  std::vector<Total> totals_;
  std::vector<Premise> houses_;
  std::vector<std::vector<Candidate>> forbidden_;
};

}  // namespace sudoku
