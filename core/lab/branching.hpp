#pragma once

#include "board/position.hpp"
#include "hints/step.hpp"

namespace sudoku::lab {

// Picks the variable to branch on: a cell, or a digit's place in a house. This one takes the most constrained cell.
class Branching {
 public:
  virtual ~Branching() = default;

  // The position has an open cell.
  virtual Premise choose(const Position& position) const;
  virtual void note_failure(Cell /*chosen*/) {}
};

// The cell whose choices have failed most often, and of those the most constrained.
class FailureCounting : public Branching {
 public:
  explicit FailureCounting(const Layout& layout) : failures_(layout.cell_count()) {}

  Premise choose(const Position& position) const override;
  void note_failure(Cell chosen) override { ++failures_[chosen]; }

 private:
  IdMap<Cell, std::int64_t> failures_;
};

}  // namespace sudoku::lab
