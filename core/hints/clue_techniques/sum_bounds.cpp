#include <algorithm>

#include "hints/clues/arithmetic.hpp"
#include "hints/clues/clue_scan.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

// Cells that all see each other take different digits, each the nearest to its own end that is still free.
TotalRange range_of(const Position& position, const std::vector<Cell>& cells, std::optional<Candidate> supposed) {
  struct Clique {
    CellSet cells;
    DigitSet digits;
  };
  const Layout& layout = position.layout();
  const auto digits_of = [&](Cell cell) {
    const DigitSet digits = position.candidates(cell);
    if (supposed && cell == supposed->cell) return DigitSet{supposed->digit};
    return supposed && layout.sees(cell, supposed->cell) && !digits.single() ? digits.without(supposed->digit) : digits;
  };
  std::vector<Clique> cliques;
  for (const Cell cell : cells) {
    auto clique = std::find_if(cliques.begin(), cliques.end(),
                               [&](const Clique& each) { return each.cells.within(layout.peers(cell)); });
    if (clique == cliques.end()) clique = cliques.emplace(clique);
    clique->cells.insert(cell);
    clique->digits |= digits_of(cell);
  }
  TotalRange range{0, 0};
  for (const Clique& clique : cliques) {
    DigitSet free_upwards = clique.digits;
    DigitSet free_downwards = clique.digits;
    for (const Cell cell : clique.cells) {
      const DigitSet own = digits_of(cell);
      if (own.empty()) continue;
      const DigitSet above = free_upwards - DigitSet::first_n(own.first().index());
      const DigitSet below = free_downwards & DigitSet::first_n(number_of(own.last()));
      const Digit low = above.any() ? above.first() : own.first();
      const Digit high = below.any() ? below.last() : own.last();
      free_upwards.erase(low);
      free_downwards.erase(high);
      range = {range.low + number_of(low), range.high + number_of(high)};
    }
  }
  return range;
}

// Takes candidates off both ends of each cell, while they would put the total out of reach.
std::vector<Candidate> out_of_bounds(const Position& position, const Requirement& requirement) {
  const Part part = part_for(position, requirement);
  std::vector<Candidate> removed;
  if (!part.sum) return removed;
  const auto is_out = [&position, &sum = *part.sum](Candidate candidate) {
    const TotalRange added = range_of(position, sum.added, candidate);
    const TotalRange subtracted = range_of(position, sum.subtracted, candidate);
    return added.low - subtracted.high > sum.total || added.high - subtracted.low < sum.total;
  };
  for (const Cell cell : part.cells) {
    DigitSet left = position.candidates(cell);
    while (left.any() && is_out({cell, left.first()})) left.erase(left.first());
    while (left.any() && is_out({cell, left.last()})) left.erase(left.last());
    for (const Digit digit : position.candidates(cell) - left) removed.push_back({cell, digit});
  }
  return removed;
}

}  // namespace

// With the least that its other cells can add, or the most, a digit would miss the sum.
void find_sum_bounds(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const Requirement& requirement : scan.clues()) {
    const int open = scan.open_count(requirement);
    if (requirement.linear_sum() == nullptr || open < 2) continue;
    const Technique technique = requirement.is(ClueKind::Arrow) ? Technique::ArrowBounds : Technique::SumBounds;
    const Rating rating = info(technique).rating + 2 * std::clamp(open - 4, 0, 4);
    if (!scan.wants(technique, rating, requirement)) continue;
    const auto find = [&] { return out_of_bounds(position, requirement); };
    std::optional<Step> step =
        scan.step(technique, rating, {&requirement}, scan.remembered(technique, requirement, find));
    if (!step) continue;
    CellSum& sum = *step->parts.front().sum;
    sum.added_range = range_of(position, sum.added, std::nullopt);
    if (!sum.subtracted.empty()) sum.subtracted_range = range_of(position, sum.subtracted, std::nullopt);
    sink.offer(std::move(*step));
  }
}

}  // namespace sudoku
