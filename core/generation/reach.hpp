#pragma once

#include <vector>

#include "generation/generator.hpp"

namespace sudoku {

// The levels worth offering on the request's board, easiest first: those that the generator reaches readily.
// Without clues it will try for any other, and says so if it fails.
// Throws an Error that says why, if the variants do not suit the board or each other.
std::vector<Level> levels_within_reach(const GenerateRequest& request);

// The techniques worth offering there, simplest first: with clues their own, and without them the classic ones.
std::vector<Technique> techniques_within_reach(const GenerateRequest& request);

}  // namespace sudoku
