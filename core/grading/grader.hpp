#pragma once

#include <optional>

#include "board/budget.hpp"
#include "board/grid.hpp"
#include "grading/level.hpp"
#include "hints/technique.hpp"
#include "search/solver.hpp"

namespace sudoku {

// The hardest step on the ladder's path. A grid that is full already has rating 0 and counts as a full house.
struct Difficulty {
  Rating rating;
  Technique technique = Technique::FullHouse;

  Level level() const { return level_of(rating); }
};

struct Grade {
  SolveStatus status = SolveStatus::None;  // Unique, Multiple, None or Timeout.
  std::optional<Difficulty> difficulty;    // Only with Unique.
};

Grade grade(const Puzzle& puzzle);

// Rates a puzzle that is known to have one solution. Gives up, with nothing, as soon as a step above `ceiling` is
// needed or the budget runs out.
std::optional<Difficulty> rate(const Puzzle& puzzle, Rating ceiling, Budget& budget);

}  // namespace sudoku
