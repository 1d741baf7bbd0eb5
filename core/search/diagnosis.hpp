#pragma once

#include <vector>

#include "board/cell_set.hpp"
#include "board/grid.hpp"
#include "board/unpacking.hpp"

namespace sudoku {

enum class DiagnosisStatus { Unique, Clash, None, Multiple, Timeout };

struct Diagnosis {
  DiagnosisStatus status = DiagnosisStatus::Unique;
  // Clash: the givens that repeat or break a clue. Multiple: where two solutions differ. None: givens that cannot all
  // be right.
  CellSet cells = {};
  // With None: taking out any one of `cells` or `clues` gives the puzzle a solution.
  bool single_fix = false;
  // Clash: the clues that the givens break. None: clues that cannot all be right, together with `cells`.
  std::vector<int> clues = {};

  static constexpr auto unpacked_fields() {
    return std::tuple(&Diagnosis::status, &Diagnosis::cells, &Diagnosis::single_fix);
  }
};

// Whether a puzzle is fit to play and, if not, where the trouble is.
Diagnosis diagnose(const Puzzle& puzzle);

}  // namespace sudoku
