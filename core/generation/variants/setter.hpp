#pragma once

#include <optional>

#include "generation/generator.hpp"

namespace sudoku {

// `generate`, for a request with variants and with a level, a technique or both. Nothing if the budget runs out.
// Throws Error if no full grid meets the rules.
std::optional<GeneratedPuzzle> set_variant_puzzle(const GenerateRequest& request, const Budget::Watcher& watcher);

}  // namespace sudoku
