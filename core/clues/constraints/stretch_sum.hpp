#pragma once

#include <span>
#include <vector>

#include "clues/constraint.hpp"

namespace sudoku {

// One way to meet a sum whose cells depend on the digits: with `before` in the cell ahead of the stretch, and `after`,
// unless it is 0, in the cell behind it, the `count` cells from `first` on total `sum`.
struct Stretch {
  int first;
  int count;
  int sum;
  int before;
  int after = 0;
};

// A whole row or column meets one of a list of stretches: a sandwich or an X-sum.
class StretchSumConstraint final : public Constraint {
 public:
  StretchSumConstraint(int clue, std::vector<Cell> line, const std::vector<Stretch>& ways);

  // Those that have any combination.
  std::span<const Stretch> stretches() const { return stretches_; }

  bool allows(const Grid& grid) const override;
  bool prune(ClueDomains& domains) const override;

 private:
  int size() const { return static_cast<int>(cells().size()); }

  std::vector<Stretch> stretches_;
};

}  // namespace sudoku
