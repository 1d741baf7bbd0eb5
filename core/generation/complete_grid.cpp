#include "generation/complete_grid.hpp"

#include "board/error.hpp"
#include "search/solver.hpp"

namespace sudoku {

std::optional<Grid> complete_grid(const LayoutPtr& layout, Random& random, Budget& budget) {
  const Puzzle empty{layout, Grid(layout->cell_count())};
  // An unlucky early digit can cost a very long search, and starting again is cheaper.
  for (std::int64_t work = 2LL * layout->cell_count() * layout->cell_count(); !budget.exhausted(); work += work / 8) {
    Budget attempt(work, budget);
    SolveResult result = solve_at_random(empty, random, attempt);
    if (result.status == SolveStatus::Solved) return std::move(result.solutions.front());
    if (result.status == SolveStatus::None) throw Error("no grid satisfies all the houses of this board");
  }
  return std::nullopt;
}

}  // namespace sudoku
