#pragma once

#include <span>
#include <vector>

#include "clues/constraint.hpp"

namespace sudoku {

struct SumTerm {
  Cell cell;
  int weight = 1;
};

// The digits, each times its weight, add up to a total. They may repeat.
class LinearSumConstraint final : public Constraint {
 public:
  // Terms of one cell are added together. `layout` tells which cells are peers, which tightens the bounds.
  LinearSumConstraint(int clue, const std::vector<SumTerm>& addends, int total, const Layout& layout);

  std::span<const SumTerm> terms() const { return terms_; }
  int total() const { return total_; }

  bool allows(const Grid& grid) const override;
  bool prune(ClueDomains& domains) const override;

 private:
  // Cells of one weight that all see each other.
  struct Group {
    int weight;
    std::vector<Cell> cells;
  };
  struct OpenTerm {
    Cell cell;
    int weight;
    const Group* group;
  };

  LinearSumConstraint(int clue, int total, const Layout& layout, std::vector<SumTerm> merged);

  bool prune_by_bounds(ClueDomains& domains, int rest) const;
  static bool prune_exactly(ClueDomains& domains, std::span<const OpenTerm> open, int rest);

  std::vector<SumTerm> terms_;
  int total_;
  int size_;
  std::vector<Group> groups_;
};

}  // namespace sudoku
