#pragma once

#include <optional>
#include <vector>

#include "generation/symmetry.hpp"
#include "grading/grader.hpp"

namespace sudoku {

// A full grid and the orbits taken out of it, in order, such that the puzzle has one solution after each.
class Dig {
 public:
  // Takes out each of `orbits` in turn that can go without leaving fewer than `fewest_givens`.
  Dig(const Puzzle& full, const std::vector<Orbit>& orbits, int fewest_givens, Budget& budget);

  int depth() const { return static_cast<int>(removed_.size()); }
  // The puzzle after the first `depth` removals.
  Puzzle puzzle_at(int depth) const;

 private:
  Puzzle full_;
  std::vector<Orbit> removed_;
};

}  // namespace sudoku
