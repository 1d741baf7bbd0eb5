#pragma once

#include "hints/sink.hpp"

// Forcing chains among clues. An open board has so many candidates, and each look at a clue costs so much, that these
// seek only contradictions, and settle for a short one.
namespace sudoku {

// `technique` is the dynamic forcing chain, with or without patterns.
void find_contradictions_among_clues(const Position& position, Technique technique, StepSink& sink);

// Where an assumption stalls, the cases of one cell are refuted in turn, as deeply as it takes.
void find_nested_contradictions_among_clues(const Position& position, StepSink& sink);

}  // namespace sudoku
