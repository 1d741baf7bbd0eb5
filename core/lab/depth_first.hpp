#pragma once

#include <memory>
#include <vector>

#include "lab/branching.hpp"
#include "lab/outcome.hpp"
#include "lab/propagation.hpp"
#include "lab/recorder.hpp"
#include "search/query.hpp"

namespace sudoku::lab {

// All that tells one backtracking strategy from another.
struct Method {
  std::vector<FilterPtr> filters;
  std::shared_ptr<Branching> branching = std::make_shared<Branching>();
};

// Tries each value of the chosen variable in turn, and propagates after each. The givens must not clash.
Outcome search_depth_first(const SearchQuery& query, const Method& method, Budget& budget, Recorder& recorder);

}  // namespace sudoku::lab
