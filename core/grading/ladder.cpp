#include "grading/ladder.hpp"

#include <vector>

#include "hints/catalogue.hpp"
#include "hints/find.hpp"

namespace sudoku {
namespace {

// Sudoku Explainer's order, as the Sudoku Exchange bank sets it up. It is not quite the order of the ratings, because a
// rung is tried whole, at the rating of its first technique.
std::vector<TechniqueSet> rungs_of_catalogue() {
  std::vector<TechniqueSet> rungs;
  for (const TechniqueInfo& first : catalogue()) {
    if (first.rung != first.technique || first.needs_clues()) continue;
    TechniqueSet& rung = rungs.emplace_back();
    for (const TechniqueInfo& row : catalogue()) {
      if (row.rung == first.technique) rung.insert(row.technique);
    }
  }
  return rungs;
}

}  // namespace

std::optional<Step> next_rated_step(const Position& position, Rating reached, Rating ceiling, Budget& budget) {
  static const std::vector<TechniqueSet> ladder = rungs_of_catalogue();
  for (const TechniqueSet& rung : ladder) {
    if (info(rung.first()).rating > ceiling) break;
    // Rungs are searched without the ceiling: a step above it must end the climb, not pass the turn to the next rung.
    const StepQuery query{.techniques = rung, .scale_forms_only = true, .good_enough = reached};
    if (std::optional<Step> step = simplest_of_family(position, query, budget)) {
      if (step->rating > ceiling) break;
      return step;
    }
    if (!budget.spend(position.layout().cell_count())) break;
  }
  return std::nullopt;
}

}  // namespace sudoku
