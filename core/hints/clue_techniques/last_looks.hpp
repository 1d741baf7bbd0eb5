#pragma once

#include "board/position.hpp"
#include "hints/sink.hpp"

// The wide forms of some techniques. They take long to search, so the techniques' own finders, which run before most
// steps, leave them out. A hint tries them only where it would otherwise need a forcing chain.
namespace sudoku {

inline constexpr Rating kLastLookRating{74};

// Sum bounds, and a clue in sight, for a sum of any houses and clues.
void find_set_sums(const Position& position, StepSink& sink);
// A crowded house with clues that lie outside it, and see most of it.
void find_watched_houses(const Position& position, StepSink& sink);

}  // namespace sudoku
