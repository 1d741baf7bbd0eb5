#pragma once

#include <cstdint>
#include <optional>

#include "board/budget.hpp"
#include "board/grid.hpp"
#include "generation/symmetry.hpp"
#include "grading/grader.hpp"

namespace sudoku {

struct GenerateRequest {
  LayoutPtr layout;
  bool jigsaw = false;  // Takes only the size of `layout`, and draws random regions.
  // With neither a level nor a technique: medium, or the highest level below it that the board can reach.
  std::optional<Level> level = {};
  // The puzzle's solve path needs this technique and nothing harder.
  std::optional<Technique> technique = {};
  Symmetry symmetry = Symmetry::HalfTurn;
  std::uint64_t seed = 0;
};

struct GeneratedPuzzle {
  Puzzle puzzle;
  Difficulty difficulty;
};

// A puzzle with one solution. The same request gives the same puzzle on every platform.
// Throws Error if the request cannot be met within the work budget, or if the watcher says stop.
GeneratedPuzzle generate(const GenerateRequest& request, const Budget::Watcher& watcher = {});

// The seed of the puzzle at `index` in a batch, such that batches with neighbouring seeds do not overlap.
// Index 0 keeps the seed.
std::uint64_t batch_seed(std::uint64_t seed, std::uint64_t index);

}  // namespace sudoku
