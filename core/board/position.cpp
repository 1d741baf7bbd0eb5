#include "board/position.hpp"

namespace sudoku {

Position::Position(const Puzzle& puzzle)
    : layout_(puzzle.layout),
      clues_(puzzle.clues),
      grid_(puzzle.givens),
      candidates_(layout_->cell_count()),
      open_digits_(layout_->house_count(), layout_->digits()),
      open_slots_(layout_->house_count()),
      places_(layout_->size()),
      slots_(static_cast<std::size_t>(layout_->house_count()) * layout_->size()) {
  for (const Cell cell : layout_->cells()) {
    (grid_.filled(cell) ? givens_ : open_cells_).insert(cell);
  }
  for (const Cell cell : givens_) {
    for (const Membership& member : layout_->memberships(cell)) open_digits_[member.house].erase(grid_.digit(cell));
  }
  for (const Cell cell : open_cells_) {
    DigitSet digits = layout_->digits();
    for (const Membership& member : layout_->memberships(cell)) digits &= open_digits_[member.house];
    candidates_[cell] = digits;
    for (const Digit digit : digits) places_[digit].insert(cell);
    for (const Membership& member : layout_->memberships(cell)) {
      open_slots_[member.house].insert(member.slot);
      for (const Digit digit : digits) slots_[slots_index(digit, member.house)].insert(member.slot);
    }
  }
  if (!layout_->has_extra_peers()) return;
  for (const Cell cell : givens_) {
    for (const Cell peer : layout_->extra_peers(cell)) eliminate({peer, grid_.digit(cell)});
  }
}

DigitSet Position::candidates(const CellSet& cells) const {
  DigitSet digits;
  for (const Cell cell : cells) digits |= candidates_[cell];
  return digits;
}

CellSet Position::cells_with_candidates(int count) const {
  CellSet cells;
  for (const Cell cell : open_cells_) {
    if (candidates_[cell].size() == count) cells.insert(cell);
  }
  return cells;
}

void Position::place(Candidate candidate) {
  const auto [cell, digit] = candidate;
  assert(open_cells_.contains(cell));
  for (const Digit other : candidates_[cell]) eliminate({cell, other});
  for (const Membership& member : layout_->memberships(cell)) {
    for (const Slot slot : slots(digit, member.house)) eliminate({layout_->cell_in(member.house, slot), digit});
    open_digits_[member.house].erase(digit);
    open_slots_[member.house].erase(member.slot);
  }
  for (const Cell peer : layout_->extra_peers(cell)) eliminate({peer, digit});
  grid_.set(cell, digit);
  open_cells_.erase(cell);
}

void Position::unplace(Candidate candidate) {
  assert(grid_.holds(candidate));
  grid_.clear(candidate.cell);
  open_cells_.insert(candidate.cell);
  for (const Membership& member : layout_->memberships(candidate.cell)) {
    open_digits_[member.house].insert(candidate.digit);
    open_slots_[member.house].insert(member.slot);
  }
  restore(candidate);
}

}  // namespace sudoku
