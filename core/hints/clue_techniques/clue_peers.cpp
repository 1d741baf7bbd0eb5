#include <algorithm>

#include "hints/techniques/finders.hpp"

// Locked candidates and naked subsets, where cells see each other through a clue.
namespace sudoku {
namespace {

constexpr int kLargestSubsetThroughClues = 4;

void offer_subset_through_clues(const Position& position, const CellSet& cells, DigitSet digits, StepSink& sink) {
  const Layout& layout = position.layout();
  Step step(Technique::CluePeerSubset, digits);
  step.rating = step.rating + 7 * (digits.size() - 2);
  for (const Digit digit : digits) {
    const CellSet places = cells & position.places(digit);
    for (const Cell cell : layout.common_peers(places) & position.places(digit)) {
      // What one house shows is a naked subset.
      if (!layout.house_holding(cells | CellSet{cell})) step.eliminations.push_back({cell, digit});
    }
  }
  if (step.eliminations.empty()) return;
  step.rely_on(cells);
  step.groups = {{GroupRole::Subset, cells, digits}};
  sink.offer(std::move(step));
}

// `pool` are the later cells that see all of `cells`.
void grow_subset(const Position& position, const CellSet& cells, DigitSet digits, CellSet pool, StepSink& sink) {
  if (cells.any() && cells.size() >= digits.size()) {
    if (cells.size() == digits.size()) offer_subset_through_clues(position, cells, digits, sink);
    return;
  }
  for (const Cell cell : CellSet(pool)) {
    pool.erase(cell);
    const DigitSet grown = digits | position.candidates(cell);
    if (grown.size() > kLargestSubsetThroughClues) continue;
    if (!sink.wants(Step(Technique::CluePeerSubset).rating + 7 * (grown.size() - 2)) || !sink.spend(10)) continue;
    grow_subset(position, cells | CellSet{cell}, grown, pool & position.layout().peers(cell), sink);
  }
}

}  // namespace

// A cell that sees all of a digit's places in a house, some of them through a clue, cannot hold it.
void find_clue_pointing(const Position& position, StepSink& sink) {
  const Layout& layout = position.layout();
  if (!layout.has_extra_peers()) return;
  for (const House house : layout.houses()) {
    for (const Digit digit : position.open_digits(house)) {
      const CellSet places = position.places(digit, house);
      if (places.size() < 2) continue;
      const CellSet targets = layout.common_peers(places) & position.places(digit);
      if (targets.empty()) continue;
      Step step(Technique::CluePointing, {digit});
      for (const Cell cell : targets) {
        if (!layout.house_holding(places | CellSet{cell})) step.eliminations.push_back({cell, digit});
      }
      step.rely_on(house, digit);
      sink.offer(std::move(step));
      if (sink.done()) return;
    }
  }
}

// If n cells all see each other and have only n digits, they hold each of them.
void find_clue_peer_subsets(const Position& position, StepSink& sink) {
  if (!position.layout().has_extra_peers()) return;
  CellSet pool;
  for (int count = 2; count <= kLargestSubsetThroughClues; ++count) pool |= position.cells_with_candidates(count);
  grow_subset(position, {}, {}, pool, sink);
}

}  // namespace sudoku
