#pragma once

#include <vector>

#include "generation/generator.hpp"

namespace sudoku {

// The levels worth offering on the request's board, easiest first: those that the generator reaches readily.
// It will try for any other, and says so if it fails.
std::vector<Level> levels_within_reach(const GenerateRequest& request);

}  // namespace sudoku
