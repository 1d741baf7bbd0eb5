#pragma once

#include <optional>
#include <vector>

#include "board/grid.hpp"

namespace sudoku {

// A puzzle as a choice among the candidates that its givens leave: exactly one from each group.
struct ExactCover {
  std::vector<Candidate> candidates;
  // Indices of candidates: first a group for each open cell, then one for each digit that a house lacks.
  std::vector<std::vector<int>> groups;
  int cell_groups = 0;
};

// Nothing if the givens clash, or if one of them is `banned`.
std::optional<ExactCover> exact_cover_of(const Puzzle& puzzle, std::optional<Candidate> banned = {});

}  // namespace sudoku
