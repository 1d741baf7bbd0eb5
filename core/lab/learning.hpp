#pragma once

#include <optional>

#include "lab/outcome.hpp"
#include "lab/recorder.hpp"
#include "search/exact_cover.hpp"
#include "search/query.hpp"

namespace sudoku::lab {

// The engine's clause learning, on the clauses of an encoding or else on its native groups.
// Throws Error if the encoding has too many clauses to hold.
Outcome watch_learning(const SearchQuery& query, std::optional<Encoding> encoding, Budget& budget, Recorder& recorder);

}  // namespace sudoku::lab
