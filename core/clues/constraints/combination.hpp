#pragma once

#include <optional>
#include <span>
#include <vector>

#include "clues/constraint.hpp"

namespace sudoku {

// The sets of `count` different digits from 1 to `size` that total `sum`.
std::span<const DigitMask> combinations_with_sum(int size, int count, int sum);

// The cells hold different digits, which together are one of a list of sets: a cage, a renban or a nabner line.
class CombinationConstraint final : public Constraint {
 public:
  CombinationConstraint(int clue, std::vector<Cell> members, std::vector<DigitMask> sets);
  CombinationConstraint(int clue, std::vector<Cell> members, int size, int sum);

  std::span<const DigitMask> combinations() const { return combinations_; }
  // What every combination totals, if that is how they were chosen.
  std::optional<int> sum() const { return sum_; }

  bool allows(const Grid& grid) const override;
  bool prune(ClueDomains& domains) const override;

 private:
  std::vector<DigitMask> listed_;
  std::span<const DigitMask> combinations_;  // `listed_`, or a part of the table of sums.
  std::optional<int> sum_;
};

}  // namespace sudoku
