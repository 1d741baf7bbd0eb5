#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "board/unpacking.hpp"
#include "hints/step.hpp"

namespace sudoku {

// "This candidate is true", or "false", packed as  cell : 12 | digit : 6 | holds : 1  so that it can index a table.
class Literal {
 public:
  Literal() = default;
  Literal(Candidate candidate, bool holds)
      : code_(candidate.cell.index() << 7 | candidate.digit.index() << 1 | (holds ? 1 : 0)) {}

  static Literal from_code(int code) {
    Literal literal;
    literal.code_ = code;
    return literal;
  }
  static int code_count(const Layout& layout) { return layout.cell_count() << 7; }

  int code() const { return code_; }
  Candidate candidate() const { return {Cell(code_ >> 7), Digit(code_ >> 1 & 63)}; }
  bool holds() const { return (code_ & 1) != 0; }
  Literal operator!() const { return from_code(code_ ^ 1); }
  bool operator==(const Literal&) const = default;

 private:
  int code_ = 0;
};

class ClueWatch;

struct Fact {
  Literal literal;
  Reason reason = Reason::Assumption;
  bool struck = false;  // Its candidate has been taken out of the trail's position.
  House house = {};
  int cause = 0;  // SameCell, SameHouse, SameClue: the code of the true literal. Pattern, Refuted: the lemma.
  // With Clue, how many facts before it came of the same look at the clue; `cause` is then the watched requirement. In
  // a proof it is kTrimmed, and `cause` is a lemma.
  std::int16_t siblings = 0;

  static constexpr std::int16_t kTrimmed = -1;

  static constexpr auto unpacked_fields() {
    return std::tuple(&Fact::literal, &Fact::reason, &Fact::struck, &Fact::house, &Fact::cause);
  }
};

// A deduction under an assumption that takes more than a single.
struct Lemma {
  std::vector<Literal> needs;  // The facts that it stands on.
  Technique technique = Technique::FullHouse;
  std::vector<Premise> premises = {};
  std::vector<Fact> refutation = {};
  int nodes = 0;     // In the refutation, with all that is nested in it.
  int strength = 0;  // Of the rules that the refutation took.
  int requirement = 0;

  static constexpr auto unpacked_fields() {
    return std::tuple(&Lemma::needs, &Lemma::technique, &Lemma::premises, &Lemma::refutation, &Lemma::nodes,
                      &Lemma::strength);
  }
};

enum class Propagation {
  Static,    // Only the strong links that the position had at the start.
  Dynamic,   // False candidates are struck out, which makes new links, and clues have their say.
  OneDigit,  // Dynamic, by houses alone.
};

// The facts that follow from a stack of assumptions, in the order in which they were found.
class Trail {
 public:
  explicit Trail(const Position& base);

  const Position& base() const { return base_; }
  // The base without the candidates that dynamic propagation has struck out. A true candidate stays a candidate.
  const Position& position() const { return position_; }

  int size() const { return static_cast<int>(facts_.size()); }
  const Fact& operator[](int index) const { return facts_[index]; }
  bool knows(Literal literal) const { return index_of(literal) >= 0; }
  int index_of(Literal literal) const { return indices_[literal.code()]; }

  // False if the fact denies an earlier one; it is then the last on the trail. Ignores a known fact.
  bool add(const Fact& fact) {
    if (knows(fact.literal)) return true;
    indices_[fact.literal.code()] = size();
    facts_.push_back(fact);
    return !knows(!fact.literal);
  }
  // Draws the consequences of the facts from `first` on, breadth first and true ones before false ones, which keeps
  // chains short. False on a contradiction.
  bool propagate(int first, Propagation how);
  void rewind(int size);

  int add_lemma(Lemma lemma);
  const Lemma& lemma(int index) const { return lemmas_[index]; }
  int lemma_count() const { return static_cast<int>(lemmas_.size()); }
  void drop_lemmas_from(int index) { lemmas_.resize(index); }

  // Null on a board without clues.
  ClueWatch* clues() const { return clues_.get(); }
  // The fact, which is on the trail, with no more needs than it takes.
  Fact trimmed(const Fact& fact) const;

  // Calls `visit` with each literal that the fact follows from.
  template <class Visit>
  void for_each_need(const Fact& fact, const Visit& visit) const {
    if (fact.reason == Reason::SameCell || fact.reason == Reason::SameHouse || fact.reason == Reason::SameClue) {
      visit(Literal::from_code(fact.cause));
    } else if (fact.reason == Reason::Clue && fact.siblings != Fact::kTrimmed) {
      for (const Literal need : needs_through_clue(fact)) visit(need);
    } else if (fact.reason == Reason::Pattern || fact.reason == Reason::Refuted || fact.reason == Reason::Clue) {
      for (const Literal need : lemmas_[fact.cause].needs) visit(need);
    } else if (fact.reason != Reason::Assumption) {
      for_each_alternative(base_, premise_of(fact), [&](Candidate other) {
        if (other != fact.literal.candidate()) visit(Literal(other, false));
      });
    }
  }

  // For LastInCell and LastInHouse.
  static Premise premise_of(const Fact& fact) {
    const Candidate candidate = fact.literal.candidate();
    return fact.reason == Reason::LastInCell ? Premise::in_cell(candidate.cell)
                                             : Premise::in_house(fact.house, candidate.digit);
  }

 private:
  bool follow_singles(int first, Propagation how);
  std::vector<Literal> needs_through_clue(const Fact& fact) const;
  bool follow_true(Literal literal, Propagation how);
  bool follow_false(int index, Propagation how);

  const Position& base_;
  Position position_;
  std::vector<Fact> facts_;
  std::vector<int> indices_;
  mutable std::vector<Lemma> lemmas_;  // Trimming a fact adds one.
  std::shared_ptr<ClueWatch> clues_;
};

}  // namespace sudoku
