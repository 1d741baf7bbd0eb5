#pragma once

#include <vector>

#include "board/grid.hpp"

namespace sudoku {

// The sets of digits that make a cage's sum, each list in the order in which people write them: 19, 28, 37, 46.
struct CageCombinations {
  std::vector<DigitSet> remaining;  // Those that the cage's digits and candidates still allow.
  std::vector<DigitSet> ruled_out;
};

// Takes the game as it stands, mistakes and all, and looks at no solution. Renban and nabner lines have combinations
// too. Throws Error for any other clue, and for a cage without a sum.
CageCombinations cage_combinations(const Game& game, int clue);

}  // namespace sudoku
