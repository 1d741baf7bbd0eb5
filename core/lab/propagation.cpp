#include "lab/propagation.hpp"

#include <algorithm>

namespace sudoku::lab {
namespace {

// A filter that has not run yet must look everywhere.
std::vector<Candidate> every_pair(const Layout& layout) {
  std::vector<Candidate> pairs;
  for (const Cell cell : layout.cells()) {
    for (const Digit digit : layout.digits()) pairs.push_back({cell, digit});
  }
  return pairs;
}

}  // namespace

bool Propagation::start(SearchState& state, Budget& budget) {
  return run(state, 0, budget);
}

bool Propagation::settle(SearchState& state, SearchState::Mark mark, Budget& budget) {
  std::fill(seen_.begin(), seen_.end(), mark);
  return run(state, filters_.size(), budget);
}

bool Propagation::run(SearchState& state, std::size_t started_filters, Budget& budget) {
  for (std::size_t index = 0; index < filters_.size() && !state.failed() && !budget.exhausted();) {
    if (index == started_filters) {
      gone_ = every_pair(state.layout());
      ++started_filters;
    } else {
      // A copy, because the filter adds to the trail.
      gone_.assign(state.since(seen_[index]).begin(), state.since(seen_[index]).end());
    }
    seen_[index] = state.mark();
    if (!gone_.empty() && budget.spend(std::ssize(gone_))) filters_[index]->apply(state, gone_, budget);
    index = state.mark() == seen_[index] ? index + 1 : 0;
  }
  return !state.failed();
}

void Propagation::undo(SearchState& state, SearchState::Mark mark) {
  state.undo(mark);
  for (const FilterPtr& filter : filters_) filter->undo(mark);
}

}  // namespace sudoku::lab
