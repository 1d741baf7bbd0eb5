#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

// The pincers hold xz and yz, and the pivot xy or xyz.
void offer_wing(const Position& position, Cell pivot, Cell one, Cell other, StepSink& sink) {
  const DigitSet pivot_digits = position.candidates(pivot);
  const DigitSet shared = position.candidates(one) & position.candidates(other);
  const DigitSet all = position.candidates(one) | position.candidates(other);
  if (!shared.single() || (pivot_digits | shared) != all) return;

  const Digit removed = shared.first();
  const bool pivot_has_it = pivot_digits.contains(removed);
  const CellSet holders = pivot_has_it ? CellSet{one, other, pivot} : CellSet{one, other};
  const CellSet targets = position.layout().common_peers(holders) & position.places(removed);
  if (targets.empty()) return;

  Step step(pivot_has_it ? Technique::XyzWing : Technique::XyWing, shared);
  step.eliminate(position, targets, removed);
  step.rely_on(CellSet{pivot, one, other});
  step.groups = {{GroupRole::Pivot, {pivot}, pivot_digits},
                 {GroupRole::Pincer, {one}, position.candidates(one)},
                 {GroupRole::Pincer, {other}, position.candidates(other)}};
  sink.offer(std::move(step));
}

}  // namespace

// Whatever the pivot holds, z is in it or in one of two pincers that see it.
void find_wings(const Position& position, StepSink& sink) {
  const CellSet pairs = position.cells_with_candidates(2);
  CellSet pivots;
  if (sink.wants(Technique::XyWing)) pivots |= pairs;
  if (sink.wants(Technique::XyzWing)) pivots |= position.cells_with_candidates(3);
  for (const Cell pivot : pivots) {
    CellSet pincers = pairs & position.layout().peers(pivot);
    for (const Cell one : CellSet(pincers)) {
      pincers.erase(one);
      for (const Cell other : pincers) {
        offer_wing(position, pivot, one, other, sink);
        if (sink.done()) return;
      }
    }
  }
}

}  // namespace sudoku
