#include "lab/backbone.hpp"

#include "clues/clues.hpp"
#include "lab/filters/filters.hpp"
#include "search/solver.hpp"

namespace sudoku::lab {
namespace {

class FailedLiterals : public Filter {
 public:
  explicit FailedLiterals(std::vector<FilterPtr> unit_propagation) : propagation_(std::move(unit_propagation)) {}

  void apply(SearchState& state, std::span<const Candidate> /*gone*/, Budget& budget) override {
    for (const Cell cell : state.layout().cells()) {
      for (const Digit digit : state.position().candidates(cell)) {
        for (const bool truth : {true, false}) {
          if (state.failed() || budget.exhausted()) return;
          if (state.position().has({cell, digit})) probe(state, {cell, digit}, truth, budget);
        }
      }
    }
  }

 private:
  bool suppose(SearchState& state, Candidate candidate, bool truth, Budget& budget) {
    const SearchState::Mark mark = state.mark();
    if (truth) {
      state.place(candidate);
    } else {
      state.remove(candidate);
    }
    return propagation_.settle(state, mark, budget);
  }

  void probe(SearchState& state, Candidate candidate, bool truth, Budget& budget) {
    const SearchState::Mark mark = state.mark();
    const bool stands = suppose(state, candidate, truth, budget);
    state.forget(mark);
    if (!stands) suppose(state, candidate, !truth, budget);
  }

  Propagation propagation_;
};

// The givens and what look-ahead adds to them. Nothing if it refutes the puzzle.
std::optional<Grid> fill_by_look_ahead(const Puzzle& puzzle, Budget& budget) {
  require_only_houses(puzzle, "backbone");
  if (clashing_cells(*puzzle.layout, puzzle.givens).any()) return std::nullopt;
  std::vector<FilterPtr> filters{pairwise_filter(), channel_filter(puzzle.layout->house_count())};
  filters.push_back(std::make_shared<FailedLiterals>(filters));
  SearchState state(puzzle);
  if (!Propagation(filters).start(state, budget)) return std::nullopt;
  return state.position().grid();
}

Backbone backbone_of(const Puzzle& puzzle, const std::optional<Grid>& forced, const Budget& budget) {
  if (budget.exhausted()) return {BackboneStatus::Timeout};
  if (!forced) return {BackboneStatus::None};
  Backbone backbone;
  for (const Cell cell : puzzle.layout->cells()) {
    if (forced->filled(cell) && !puzzle.givens.filled(cell)) backbone.cells.insert(cell);
  }
  const int open = puzzle.layout->cell_count() - puzzle.givens.filled_count();
  backbone.fraction = open == 0 ? 1 : static_cast<double>(backbone.cells.size()) / open;
  return backbone;
}

// Asks for a solution that differs in each cell in turn. One that is found clears every cell in which it differs.
std::optional<Grid> fill_by_search(Puzzle known, Budget& budget) {
  const SolveResult first = solve(known, SolveGoal::FirstSolution, budget);
  if (first.solutions.empty()) return std::nullopt;
  Grid common = first.solutions.front();
  for (const Cell cell : known.layout->cells()) {
    if (known.givens.filled(cell) || !common.filled(cell)) continue;
    const SolveResult other = solve_without(known, {cell, common.digit(cell)}, budget);
    if (other.status == SolveStatus::Timeout) return std::nullopt;
    if (other.status == SolveStatus::None) known.givens.set(cell, common.digit(cell));
    for (const Grid& solution : other.solutions) {
      for (const Cell each : known.layout->cells()) {
        if (solution.number(each) != common.number(each)) common.clear(each);
      }
    }
  }
  return common;
}

}  // namespace

Backbone look_ahead_backbone(const Puzzle& puzzle, Budget& budget) {
  return backbone_of(puzzle, fill_by_look_ahead(puzzle, budget), budget);
}

Backbone exact_backbone(const Puzzle& puzzle, Budget& budget) {
  const std::optional<Grid> start = fill_by_look_ahead(puzzle, budget);
  return backbone_of(puzzle, start ? fill_by_search({puzzle.layout, *start}, budget) : std::nullopt, budget);
}

}  // namespace sudoku::lab
