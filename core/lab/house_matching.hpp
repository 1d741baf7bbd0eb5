#pragma once

#include <optional>
#include <vector>

#include "board/position.hpp"

namespace sudoku::lab {

struct MatchedCell {
  Cell cell;
  DigitSet candidates;
  std::optional<Digit> matched;
  int component = 0;
  DigitSet removed = {};
};

// Régin's filter on one house, laid open; wasm/src/lab/types.ts describes the fields.
struct HouseMatching {
  bool feasible;
  DigitSet digits;
  std::vector<MatchedCell> cells = {};
};

HouseMatching match_house(const Position& position, House house);

}  // namespace sudoku::lab
