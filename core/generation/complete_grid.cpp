#include "generation/complete_grid.hpp"

#include "board/error.hpp"
#include "generation/grid_chain.hpp"
#include "search/solver.hpp"
#include "text/coded.hpp"

namespace sudoku {
namespace {

// Up to here a randomised search is quicker than the walk.
constexpr int kLargestToSearch = 12;

}  // namespace

std::optional<Grid> complete_grid(const LayoutPtr& layout, Random& random, Budget& budget) {
  if (!budget.spend(layout->cell_count())) return std::nullopt;
  if (layout->size() > kLargestToSearch && layout->is_plain()) return mixed_grid(layout->box(), random);
  SolveResult result = solve_at_random({layout, Grid(layout->cell_count())}, random, budget);
  if (result.status == SolveStatus::None) throw Error(coded<"no-full-grid">());
  if (result.status == SolveStatus::Timeout) return std::nullopt;
  return std::move(result.solutions.front());
}

}  // namespace sudoku
