#include "hints/sink.hpp"

#include <utility>

namespace sudoku {

bool StepSink::wants(Rating rating, int complexity) const {
  if (rating > query_.ceiling) return false;
  if (query_.all || steps_.empty()) return true;
  const Step& best = steps_.front();
  return rating < best.rating || (rating == best.rating && complexity < best.complexity);
}

void StepSink::offer(Step&& step) {
  if (step.placements.empty() && step.eliminations.empty()) return;
  if (!wants(step.technique) || !wants(step.rating, step.complexity)) return;
  if (!query_.all) steps_.clear();
  steps_.push_back(std::move(step));
}

}  // namespace sudoku
