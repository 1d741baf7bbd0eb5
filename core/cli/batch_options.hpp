#pragma once

#include <cstdint>

#include "cli/command.hpp"

namespace sudoku::cli {

inline constexpr Option kCount{"--count", "N", "How many puzzles to make (default: 1)"};
inline constexpr Option kSeed{"--seed", "S", "A whole number; one seed gives the same puzzles (default: random)"};

// How many puzzles a command is to make, and from which seed.
struct Batch {
  std::uint64_t count;
  std::uint64_t seed;
};

Batch batch_of(const Arguments& arguments, Console& console);

}  // namespace sudoku::cli
