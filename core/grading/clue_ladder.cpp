#include "grading/clue_ladder.hpp"

#include <vector>

#include "hints/catalogue.hpp"
#include "hints/find.hpp"

namespace sudoku {
namespace {

TechniqueSet techniques_with_rungs() {
  TechniqueSet techniques;
  for (const TechniqueInfo& row : catalogue()) {
    if (row.rung) techniques.insert(row.technique);
  }
  return techniques;
}

// All the steps of the simplest technique that has any. False if none has.
bool take_steps_within(Position& position, StepQuery query, Budget& budget) {
  for (const Technique technique : TechniqueSet(query.techniques)) {
    // Listing every chain takes longer than finding the few that are needed.
    if (info(technique).rating > query.ceiling || info(technique).rating >= info(Level::Expert).lowest) break;
    query.techniques = {technique};
    const std::vector<Step> steps = unsorted_steps(position, query, budget);
    for (const Step& step : steps) {
      for (const Candidate& removed : step.eliminations) position.eliminate(removed);
      for (const Candidate& placed : step.placements) {
        if (position.has(placed)) position.place(placed);
      }
    }
    if (!steps.empty()) return true;
  }
  return false;
}

}  // namespace

std::optional<Difficulty> rate_with_clues(const Puzzle& puzzle, Rating ceiling, Budget& budget) {
  static const TechniqueSet ladder = techniques_with_rungs();
  Position position(puzzle);
  Difficulty hardest;
  StepQuery query{.techniques = ladder, .scale_forms_only = true, .among_clues = true};
  while (!position.solved()) {
    if (!budget.spend(position.layout().cell_count())) return std::nullopt;
    query.ceiling = query.good_enough = hardest.rating;
    if (take_steps_within(position, query, budget)) continue;
    query.ceiling = ceiling;
    const std::optional<Step> step = simplest_step(position, query, budget);
    if (!step || budget.exhausted()) return std::nullopt;
    if (step->rating > hardest.rating) hardest = {step->rating, step->technique};
    apply(*step, position);
  }
  return hardest;
}

}  // namespace sudoku
