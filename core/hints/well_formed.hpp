#pragma once

#include "board/position.hpp"
#include "hints/step.hpp"

// What the checkers ask before they look anything up. None of these trusts its argument to be on the board.
namespace sudoku {

template <class Key>
bool in_range(Key key, int count) {
  return key.index() >= 0 && key.index() < count;
}

inline bool is_candidate(const Position& position, const Candidate& candidate) {
  const Layout& layout = position.layout();
  return in_range(candidate.cell, layout.cell_count()) && in_range(candidate.digit, layout.size()) &&
         position.has(candidate);
}

// A filled cell, or a digit that a house already has, offers no candidates and would prove anything.
inline bool is_open(const Position& position, const Premise& premise) {
  const Layout& layout = position.layout();
  if (premise.kind == Premise::Kind::InCell) {
    return in_range(premise.cell, layout.cell_count()) && !position.grid().filled(premise.cell);
  }
  if (premise.kind == Premise::Kind::OfClue) return premise.clue >= 0 && premise.clue < position.clues().size();
  return in_range(premise.house, layout.house_count()) && in_range(premise.digit, layout.size()) &&
         position.open_digits(premise.house).contains(premise.digit);
}

}  // namespace sudoku
