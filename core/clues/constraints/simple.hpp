#pragma once

#include <array>
#include <vector>

#include "clues/constraint.hpp"

namespace sudoku {

// A cell holds one of some digits.
class AllowedConstraint final : public Constraint {
 public:
  AllowedConstraint(int clue, Cell cell, DigitMask digits) : Constraint(Type::Allowed, clue, {cell}), digits_(digits) {}

  bool allows(const Grid& grid) const override;
  bool prune(ClueDomains& domains) const override { return domains.keep(cells()[0], digits_); }

 private:
  DigitMask digits_;
};

// No digit repeats. The puzzle's layout has these cells as peers of each other.
class DistinctConstraint final : public Constraint {
 public:
  DistinctConstraint(int clue, std::vector<Cell> members) : Constraint(Type::Distinct, clue, std::move(members)) {}

  // The cells whose digit stands in another of them too.
  CellSet repeats(const Grid& grid) const;

  bool allows(const Grid& grid) const override { return repeats(grid).empty(); }
  bool prune(ClueDomains& domains) const override;
};

// For each digit of one cell, the digits that another may hold beside it.
using PairTable = std::array<DigitMask, kMaxSizeWithClues>;

// `holds` takes the two digits as numbers from 1.
template <class Holds>
PairTable pair_table(int size, const Holds& holds) {
  PairTable table{};
  for (int first = 1; first <= size; ++first) {
    for (int second = 1; second <= size; ++second) {
      if (holds(first, second)) table[first - 1] |= mask_of_number(second);
    }
  }
  return table;
}

// Two cells hold one of the pairs in a table.
class PairConstraint final : public Constraint {
 public:
  PairConstraint(int clue, Cell first, Cell second, const PairTable& table)
      : Constraint(Type::Pair, clue, {first, second}), table_(table) {}

  const PairTable& table() const { return table_; }

  bool allows(const Grid& grid) const override;
  bool prune(ClueDomains& domains) const override;

 private:
  PairTable table_;
};

}  // namespace sudoku
