#include <algorithm>

#include "hints/clues/arithmetic.hpp"
#include "hints/clues/clue_scan.hpp"
#include "hints/clues/sum_range.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {

// With the least that its other cells can add, or the most, a digit would miss the sum.
void find_sum_bounds(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const Requirement& requirement : scan.clues()) {
    const int open = scan.open_count(requirement);
    if (requirement.linear_sum() == nullptr || open < 2) continue;
    const Technique technique = requirement.is(ClueKind::Arrow) ? Technique::ArrowBounds : Technique::SumBounds;
    const Rating rating = info(technique).rating + 2 * std::clamp(open - 4, 0, 4);
    if (!scan.wants(technique, rating, requirement)) continue;
    const auto find = [&] { return out_of_bounds(position, part_for(position, requirement)); };
    std::optional<Step> step =
        scan.step(technique, rating, {&requirement}, scan.remembered(technique, requirement, find));
    if (!step) continue;
    set_ranges(position, *step->parts.front().sum);
    sink.offer(std::move(*step));
  }
}

}  // namespace sudoku
