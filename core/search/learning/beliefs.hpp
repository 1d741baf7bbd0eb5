#pragma once

#include <vector>

#include "search/exact_cover.hpp"

namespace sudoku {

// For each candidate, an estimate of the share of solutions that hold it, by belief propagation over the groups.
// Candidates that are not `open` take no part. It uses only exactly rounded operations, so results repeat everywhere.
std::vector<float> estimate_chances(const ExactCover& cover, const std::vector<bool>& open);

}  // namespace sudoku
