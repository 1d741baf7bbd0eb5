#pragma once

#include <cstdint>
#include <functional>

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

// Calls `make` with each index of the batch, on several threads at once if --threads asks for them.
void for_each_of_batch(const Batch& batch, const Arguments& arguments, Console& console,
                       const std::function<void(std::uint64_t, Printer&)>& make);

}  // namespace sudoku::cli
