#include "hints/clues/clue_scan.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {

// The rule of 45 leaves one cell, and so gives its digit.
void find_innies_and_outies(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const Requirement& requirement : scan.single_cell_sums()) {
    const HouseSum& sum = *requirement.house_sum();
    if (!sum.is_distinct || sum.total < 1 || sum.total > position.layout().size()) continue;
    const Candidate last{requirement.cells().front(), digit_numbered(sum.total)};
    if (!position.has(last) || !scan.wants(sum.technique, sum.rating, requirement)) continue;
    Step step = scan.step(sum.technique, sum.rating, {&requirement});
    step.digits = {last.digit};
    step.placements = {last};
    step.complexity = static_cast<int>(step.parts.front().sum->addends.size());
    sink.offer(std::move(step));
  }
}

// The rule of 45 leaves a few cells, which lose the candidates that cannot make its total.
void find_house_sums(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const Requirement& requirement : scan.sums()) {
    const HouseSum& sum = *requirement.house_sum();
    if (sum.technique == Technique::Innie || sum.technique == Technique::Outie) continue;
    if (!scan.wants(sum.technique, sum.rating, requirement)) continue;
    scan.offer(sum.technique, sum.rating, {&requirement}, scan.unsupported({&requirement}));
  }
}

}  // namespace sudoku
