#pragma once

#include <optional>

#include "hints/sink.hpp"

namespace sudoku {

// The places of a digit that lie on no complete pattern, that is, on no way to put it once in every house that lacks
// it. No technique that looks at this digit alone can remove any others. Nothing if the work runs out.
std::optional<CellSet> places_on_no_pattern(const Position& position, Digit digit, StepSink& sink);

}  // namespace sudoku
