#include "hints/chains/chain.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

void offer_w_wing(const Position& position, Cell one, const StrongLink& bridge, Cell other, StepSink& sink) {
  const DigitSet pair = position.candidates(one);
  const Digit linking = bridge.from.digit;
  const Digit removed = pair.without(linking).first();
  if (!position.layout().common_peers({one, other}).intersects(position.places(removed))) return;

  const std::array chain{link_in_cell(one, removed, linking), bridge, link_in_cell(other, linking, removed)};
  Step step = chain_step(position, Technique::WWing, chain);
  step.leading_digit = removed;
  step.groups = {{GroupRole::Pincer, {one}, pair}, {GroupRole::Pincer, {other}, pair}};
  sink.offer(std::move(step));
}

}  // namespace

// Two cells with the same two candidates cannot both hold x if that leaves x no place in some house, so one holds y.
void find_w_wings(const Position& position, StepSink& sink) {
  const Layout& layout = position.layout();
  const CellSet pairs = position.cells_with_candidates(2);
  for (const Digit linking : layout.digits()) {
    for (const StrongLink& bridge : house_links(position, linking, false)) {
      const CellSet pincers = (pairs & position.places(linking)) - layout.cell_set(*bridge.house);
      for (const Cell one : layout.peers(bridge.from.cells.first()) & pincers) {
        for (const Cell other : layout.peers(bridge.to.cells.first()) & pincers) {
          if (one < other && position.candidates(one) == position.candidates(other)) {
            offer_w_wing(position, one, bridge, other, sink);
          }
          if (sink.done()) return;
        }
      }
    }
  }
}

}  // namespace sudoku
