#pragma once

#include <memory>
#include <span>
#include <vector>

#include "board/budget.hpp"
#include "lab/search_state.hpp"

namespace sudoku::lab {

// A propagator. It may stop after any change that it makes, since it is then run again.
class Filter {
 public:
  virtual ~Filter() = default;

  // `gone` is what has left the state since the filter last ran.
  virtual void apply(SearchState& state, std::span<const Candidate> gone, Budget& budget) = 0;
  // For a filter that keeps something between runs.
  virtual void undo(SearchState::Mark /*mark*/) {}
};

using FilterPtr = std::shared_ptr<Filter>;

// Runs filters to their common fixed point. A filter runs only when all before it have nothing left to do, so the
// cheapest belong first.
class Propagation {
 public:
  explicit Propagation(std::vector<FilterPtr> filters) : filters_(std::move(filters)), seen_(filters_.size()) {}

  // For a state that no filter has seen. Both return false if the state has failed.
  bool start(SearchState& state, Budget& budget);
  // For a state that was at a fixed point at `mark`.
  bool settle(SearchState& state, SearchState::Mark mark, Budget& budget);

  void undo(SearchState& state, SearchState::Mark mark);

 private:
  bool run(SearchState& state, std::size_t started_filters, Budget& budget);

  std::vector<FilterPtr> filters_;
  std::vector<SearchState::Mark> seen_;
  std::vector<Candidate> gone_;
};

}  // namespace sudoku::lab
