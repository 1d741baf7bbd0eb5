#pragma once

#include <vector>

#include "board/cell_set.hpp"
#include "board/grid.hpp"
#include "board/layout.hpp"

namespace sudoku {

// The digits placed so far and the candidates that are left, indexed by cell, by house and by digit.
// A filled cell has no candidates.
class Position {
 public:
  // The givens must not clash.
  explicit Position(const Puzzle& puzzle);

  const Layout& layout() const { return *layout_; }
  // Their peers are in the layout. Nothing else that they say is applied to the candidates.
  const Clues& clues() const { return clues_; }
  const Grid& grid() const { return grid_; }
  bool is_given(Cell cell) const { return givens_.contains(cell); }
  bool solved() const { return open_cells_.empty(); }

  const CellSet& open_cells() const { return open_cells_; }
  DigitSet candidates(Cell cell) const { return candidates_[cell]; }
  // A filled cell's digit, or an open cell's candidates.
  DigitSet domain(Cell cell) const { return grid_.filled(cell) ? DigitSet{grid_.digit(cell)} : candidates_[cell]; }
  // The candidates of any of these cells.
  DigitSet candidates(const CellSet& cells) const;
  bool has(Candidate candidate) const { return candidates_[candidate.cell].contains(candidate.digit); }

  // The digits that the house still lacks, and its empty cells.
  DigitSet open_digits(House house) const { return open_digits_[house]; }
  SlotSet open_slots(House house) const { return open_slots_[house]; }

  // Where a digit can still go: on the board, or in one house.
  const CellSet& places(Digit digit) const { return places_[digit]; }
  CellSet places(Digit digit, House house) const { return places_[digit] & layout_->cell_set(house); }
  SlotSet slots(Digit digit, House house) const { return slots_[slots_index(digit, house)]; }

  // The open cells with exactly this many candidates.
  CellSet cells_with_candidates(int count) const;

  // Fills an open cell, and removes the digit from its peers.
  void place(Candidate candidate);
  // Opens the cell again with that one candidate. What `place` eliminated is for `restore`.
  void unplace(Candidate candidate);
  // Does nothing if the candidate is gone already.
  void eliminate(Candidate candidate) {
    const auto [cell, digit] = candidate;
    candidates_[cell].erase(digit);
    places_[digit].erase(cell);
    for (const Membership& member : layout_->memberships(cell)) {
      slots_[slots_index(digit, member.house)].erase(member.slot);
    }
  }
  // Takes back an elimination.
  void restore(Candidate candidate) {
    const auto [cell, digit] = candidate;
    candidates_[cell].insert(digit);
    places_[digit].insert(cell);
    for (const Membership& member : layout_->memberships(cell)) {
      slots_[slots_index(digit, member.house)].insert(member.slot);
    }
  }

 private:
  int slots_index(Digit digit, House house) const { return house.index() * layout_->size() + digit.index(); }

  LayoutPtr layout_;
  Clues clues_;
  Grid grid_;
  CellSet givens_;
  CellSet open_cells_;
  IdMap<Cell, DigitSet> candidates_;
  IdMap<House, DigitSet> open_digits_;
  IdMap<House, SlotSet> open_slots_;
  IdMap<Digit, CellSet> places_;
  std::vector<SlotSet> slots_;
};

}  // namespace sudoku
