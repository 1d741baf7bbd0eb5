#include "lab/search_state.hpp"

#include "clues/clues.hpp"

namespace sudoku::lab {

SearchState::SearchState(const Puzzle& puzzle) : position_(puzzle), faults_(position_.cells_with_candidates(0)) {
  require_only_houses(puzzle, "lab");
}

void SearchState::place(Candidate candidate) {
  assert(position_.has(candidate));
  const auto [cell, digit] = candidate;
  narrow(cell, {digit});
  for (const Membership& member : layout().memberships(cell)) {
    for (const Slot slot : position_.slots(digit, member.house).without(member.slot)) {
      remove({layout().cell_in(member.house, slot), digit});
    }
  }
  position_.place(candidate);
  trail_.push_back(candidate);
}

void SearchState::remove(Candidate candidate) {
  if (!position_.has(candidate)) return;
  position_.eliminate(candidate);
  trail_.push_back(candidate);
  ++removals_;
  if (position_.candidates(candidate.cell).empty()) faults_.insert(candidate.cell);
}

void SearchState::narrow(Cell cell, DigitSet digits) {
  if (!position_.domain(cell).intersects(digits)) faults_.insert(cell);
  for (const Digit digit : position_.candidates(cell) - digits) remove({cell, digit});
}

void SearchState::undo(Mark mark) {
  for (; trail_.size() > mark; trail_.pop_back()) {
    if (position_.grid().holds(trail_.back())) {
      position_.unplace(trail_.back());
    } else {
      position_.restore(trail_.back());
    }
  }
  faults_ = {};
}

void SearchState::forget(Mark mark) {
  for (const Candidate& candidate : since(mark)) removals_ -= position_.grid().holds(candidate) ? 0 : 1;
  undo(mark);
}

}  // namespace sudoku::lab
