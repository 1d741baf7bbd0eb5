#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "board/budget.hpp"
#include "board/grid.hpp"
#include "board/unpacking.hpp"
#include "generation/symmetry.hpp"
#include "grading/grader.hpp"

namespace sudoku {

// A variant that is made with clues. Diagonal and Windoku are for a board that has other houses already.
enum class ClueVariant : std::uint8_t {
  Killer,
  Thermo,
  Arrow,
  Whispers,
  Renban,
  Palindrome,
  Between,
  Kropki,
  Xv,
  GreaterThan,
  OddEven,
  Sandwich,
  LittleKiller,
  AntiKnight,
  AntiKing,
  NonConsecutive,
  Diagonal,
  Windoku,
};

struct GenerateRequest {
  LayoutPtr layout;
  bool jigsaw = false;  // Takes only the size of `layout`, and draws random regions.
  // With neither a level nor a technique: medium, or the highest level below it that the board can reach.
  std::optional<Level> level = {};
  // The puzzle's solve path needs this technique and nothing harder.
  std::optional<Technique> technique = {};
  Symmetry symmetry = Symmetry::HalfTurn;
  std::uint64_t seed = 0;
  // The puzzle needs each of these. If there are none, a technique for clues picks one.
  std::vector<ClueVariant> variants = {};

  static constexpr auto unpacked_fields() {
    return std::tuple(&GenerateRequest::layout, &GenerateRequest::jigsaw, &GenerateRequest::level,
                      &GenerateRequest::technique, &GenerateRequest::symmetry, &GenerateRequest::seed);
  }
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
