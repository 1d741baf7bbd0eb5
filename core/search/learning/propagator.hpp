#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "search/exact_cover.hpp"

namespace sudoku::learning {

// A literal is  variable : 31 | negated : 1.
using Lit = int;

constexpr Lit positive(int variable) {
  return 2 * variable;
}
constexpr Lit negation(Lit literal) {
  return literal ^ 1;
}
constexpr int variable_of(Lit literal) {
  return literal >> 1;
}
constexpr bool is_negative(Lit literal) {
  return (literal & 1) != 0;
}

// Why a literal is true: a clause, a true rival in one of its groups, or nothing but a decision.
class Cause {
 public:
  static Cause decision() { return Cause(-1); }
  static Cause clause(int start) { return Cause(start); }
  static Cause rival(Lit false_literal) { return Cause(-2 - false_literal); }

  bool is_decision() const { return code_ == -1; }
  bool is_rival() const { return code_ < -1; }
  int clause_start() const { return code_; }
  // The negation of the rival: the other literal of the clause that is never stored.
  Lit rival_literal() const { return -2 - code_; }

 private:
  explicit Cause(int code) : code_(code) {}

  int code_;
};

// The assignment and the clauses. "At most one of a group" needs no clauses: a true variable falsifies its rivals
// directly. "At least one" and learnt clauses are watched in the usual way.
class Propagator {
 public:
  // With an encoding there are no native groups, only its clauses.
  Propagator(const ExactCover& cover, std::optional<Encoding> encoding);

  int variable_count() const { return static_cast<int>(levels_.size()); }
  bool is_true(Lit literal) const { return values_[literal] > 0; }
  bool is_open(int variable) const { return values_[positive(variable)] == 0; }
  int level_of(int variable) const { return levels_[variable]; }
  Cause cause_of(int variable) const { return causes_[variable]; }
  int level() const { return static_cast<int>(level_starts_.size()); }
  std::span<const Lit> trail() const { return trail_; }
  // The part of the trail that lies above a level, starting with the next level's decision.
  std::span<const Lit> trail_above(int level) const { return trail().subspan(level_starts_[level]); }

  // A clause that is a cause has the literal that it implied first.
  std::span<const Lit> literals(int clause) const {
    return {&arena_[clause + kHeader], static_cast<std::size_t>(arena_[clause + kSize])};
  }
  void note_use(int clause, int time) { arena_[clause + kLastUse] = time; }

  void decide(Lit literal);
  // The literals of a clause that is false throughout, or nothing.
  std::optional<std::span<const Lit>> propagate();
  void backtrack(int level);

  // Adds a clause whose first literal is open and whose others are false, the latest of them second, and makes the
  // first true. `span` is the number of levels in it; a clause of span 0 is kept for good.
  void assert_clause(std::span<const Lit> clause, int span, int time);
  // At level 0: forgets the worse half of the learnt clauses.
  void forget_clauses(int time);

  std::size_t stored_words() const { return arena_.size(); }
  // Visits to clauses and rivals since the last call.
  std::int64_t take_work();

 private:
  // A clause in the arena is  size | span | last use | literals.
  enum : int { kSize, kSpan, kLastUse, kHeader };

  struct Watch {
    int clause;
    Lit blocker;  // If this is true, the clause need not be looked at.
  };

  void assign(Lit literal, Cause cause) {
    values_[literal] = 1;
    values_[negation(literal)] = -1;
    levels_[variable_of(literal)] = level();
    causes_[variable_of(literal)] = cause;
    trail_.push_back(literal);
  }
  void require_one(const std::vector<int>& group);
  void forbid_pairs(const std::vector<int>& group);
  int store(std::span<const Lit> clause, int span, int time);
  bool falsify_rivals(Lit literal);
  std::optional<int> visit_watches(Lit falsified);

  std::vector<std::vector<std::span<const int>>> groups_of_;
  std::vector<std::int8_t> values_;
  std::vector<int> levels_;
  std::vector<Cause> causes_;
  std::vector<Lit> trail_;
  std::vector<std::size_t> level_starts_;
  std::size_t rivals_done_ = 0;
  std::size_t watches_done_ = 0;
  std::vector<int> arena_;
  std::vector<std::vector<Watch>> watches_;
  std::vector<Lit> rival_conflict_;
  std::int64_t work_ = 0;
};

}  // namespace sudoku::learning
