#pragma once

#include <vector>

#include "board/grid.hpp"
#include "coach/check.hpp"
#include "hints/step.hpp"

namespace sudoku {

enum class AdviceStatus {
  Ok,
  Solved,
  Mistakes,  // Wrong entries come before any technique.
  Notes,     // The candidates of `doubtful_cells` rule out the true digit.
  None,
  Multiple,  // The steps go as far as logic does.
  Timeout,
};

// Every step has passed the proof checker.
struct Advice {
  AdviceStatus status = AdviceStatus::Ok;
  std::vector<Step> steps;
  std::vector<Mistake> mistakes;
  CellSet doubtful_cells;
  IdMap<Cell, DigitSet> candidates;  // Before the first step; empty if the entries or the puzzle are at fault.
};

struct HintOptions {
  // Even when allowed, uniqueness techniques run only on a puzzle proved unique.
  bool uniqueness = true;
};

// The simplest steps up to the next placed digit.
Advice hint(const Game& game, HintOptions options = {});

// The steps up to the solution.
Advice explain(const Game& game, HintOptions options = {});

// What can be done in the position as it stands, simplest first.
Advice moves(const Game& game, HintOptions options = {});

// What one technique finds in the position as it stands.
Advice steps_of(const Game& game, Technique technique);

}  // namespace sudoku
