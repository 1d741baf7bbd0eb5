#include "lab/branching.hpp"

#include <utility>

namespace sudoku::lab {
namespace {

template <class Rank>
Premise cell_of_least_rank(const Position& position, const Rank& rank) {
  Cell best = position.open_cells().first();
  auto least = rank(best);
  for (const Cell cell : position.open_cells()) {
    const auto its_rank = rank(cell);
    if (its_rank >= least) continue;
    best = cell;
    least = its_rank;
  }
  return Premise::in_cell(best);
}

}  // namespace

Premise Branching::choose(const Position& position) const {
  return cell_of_least_rank(position, [&](Cell cell) { return position.candidates(cell).size(); });
}

Premise FailureCounting::choose(const Position& position) const {
  return cell_of_least_rank(position,
                            [&](Cell cell) { return std::pair(-failures_[cell], position.candidates(cell).size()); });
}

}  // namespace sudoku::lab
