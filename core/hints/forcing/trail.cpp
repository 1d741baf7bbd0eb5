#include "hints/forcing/trail.hpp"

#include <utility>

#include "hints/find.hpp"
#include "hints/forcing/clue_watch.hpp"

namespace sudoku {

Trail::Trail(const Position& base) : base_(base), position_(base), indices_(Literal::code_count(base.layout()), -1) {
  if (has_clue_rules(base)) clues_ = std::make_shared<ClueWatch>(base);
}

bool Trail::propagate(int first, Propagation how) {
  if (!follow_singles(first, how)) return false;
  if (!clues_ || how != Propagation::Dynamic) return true;
  clues_->start(*this);
  while (true) {
    const int known = size();
    if (!clues_->add_consequences(*this, std::exchange(first, known))) return false;
    if (size() == known) return true;
    if (!follow_singles(known, how)) return false;
  }
}

std::vector<Literal> Trail::needs_through_clue(const Fact& fact) const {
  return clues_->needs_of(*this, fact);
}

Fact Trail::trimmed(const Fact& fact) const {
  if (fact.reason != Reason::Clue) return fact;
  lemmas_.push_back({.needs = clues_->fewest_needs_of(*this, fact), .requirement = fact.cause});
  return {fact.literal, Reason::Clue, false, {}, lemma_count() - 1, Fact::kTrimmed};
}

bool Trail::follow_singles(int first, Propagation how) {
  int next_true = first;
  int next_false = first;
  while (true) {
    for (; next_true < size(); ++next_true) {
      const Literal literal = facts_[next_true].literal;
      if (literal.holds() && !follow_true(literal, how)) return false;
    }
    while (next_false < size() && facts_[next_false].literal.holds()) ++next_false;
    if (next_false == size()) return true;
    if (!follow_false(next_false++, how)) return false;
  }
}

bool Trail::follow_true(Literal literal, Propagation how) {
  const Layout& layout = position_.layout();
  const auto [cell, digit] = literal.candidate();
  if (how != Propagation::OneDigit) {
    for (const Digit other : position_.candidates(cell).without(digit)) {
      if (!add({Literal({cell, other}, false), Reason::SameCell, false, {}, literal.code()})) return false;
    }
  }
  for (const Membership& member : layout.memberships(cell)) {
    for (const Slot slot : position_.slots(digit, member.house).without(member.slot)) {
      const Literal peer({layout.cell_in(member.house, slot), digit}, false);
      if (!add({peer, Reason::SameHouse, false, member.house, literal.code()})) return false;
    }
  }
  for (const Cell peer : layout.extra_peers(cell)) {
    if (!position_.has({peer, digit})) continue;
    if (!add({Literal({peer, digit}, false), Reason::SameClue, false, {}, literal.code()})) return false;
  }
  return true;
}

bool Trail::follow_false(int index, Propagation how) {
  const Layout& layout = position_.layout();
  const auto [cell, digit] = facts_[index].literal.candidate();
  if (how != Propagation::Static) {
    position_.eliminate({cell, digit});
    facts_[index].struck = true;
  }
  const DigitSet digits_left = position_.candidates(cell).without(digit);
  if (how != Propagation::OneDigit && digits_left.single() &&
      !add({Literal({cell, digits_left.first()}, true), Reason::LastInCell})) {
    return false;
  }
  for (const Membership& member : layout.memberships(cell)) {
    const SlotSet slots_left = position_.slots(digit, member.house).without(member.slot);
    if (!slots_left.single()) continue;
    const Literal last({layout.cell_in(member.house, slots_left.first()), digit}, true);
    if (!add({last, Reason::LastInHouse, false, member.house})) return false;
  }
  return true;
}

void Trail::rewind(int size) {
  for (; this->size() > size; facts_.pop_back()) {
    const Fact& fact = facts_.back();
    indices_[fact.literal.code()] = -1;
    if (fact.struck) position_.restore(fact.literal.candidate());
  }
}

int Trail::add_lemma(Lemma lemma) {
  lemmas_.push_back(std::move(lemma));
  return lemma_count() - 1;
}

}  // namespace sudoku
