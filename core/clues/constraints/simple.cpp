#include "clues/constraints/simple.hpp"

namespace sudoku {

bool AllowedConstraint::allows(const Grid& grid) const {
  const Cell cell = cells()[0];
  return grid.filled(cell) ? (digits_ & mask_of(grid.digit(cell))) != 0 : digits_ != 0;
}

CellSet DistinctConstraint::repeats(const Grid& grid) const {
  CellSet repeating;
  for (const Cell one : cells()) {
    if (!grid.filled(one)) continue;
    for (const Cell other : cells()) {
      if (one != other && grid.number(one) == grid.number(other)) repeating.insert(one);
    }
  }
  return repeating;
}

bool DistinctConstraint::prune(ClueDomains& domains) const {
  unsigned any = 0;
  for (const Cell one : cells()) {
    any |= domains[one];
    if (has_several(domains[one])) continue;
    for (const Cell other : cells()) {
      if (other != one && !domains.keep(other, ~domains[one])) return false;
    }
  }
  return count_bits(any) >= std::ssize(cells());
}

bool PairConstraint::allows(const Grid& grid) const {
  const Cell first = cells()[0];
  const Cell second = cells()[1];
  for (int number = 1; number <= kMaxSizeWithClues; ++number) {
    if (grid.filled(first) && grid.number(first) != number) continue;
    const DigitMask partners = table_[number - 1];
    if (grid.filled(second) ? (partners & mask_of(grid.digit(second))) != 0 : partners != 0) return true;
  }
  return false;
}

bool PairConstraint::prune(ClueDomains& domains) const {
  const unsigned seconds = domains[cells()[1]];
  unsigned kept_firsts = 0;
  unsigned kept_seconds = 0;
  for (unsigned firsts = domains[cells()[0]]; firsts != 0; firsts &= firsts - 1) {
    const int index = std::countr_zero(firsts);
    const unsigned partners = table_[index] & seconds;
    kept_firsts |= (partners != 0 ? 1U : 0U) << index;
    kept_seconds |= partners;
  }
  return domains.keep(cells()[0], kept_firsts) && domains.keep(cells()[1], kept_seconds);
}

}  // namespace sudoku
