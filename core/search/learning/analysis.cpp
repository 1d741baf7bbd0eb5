#include "search/learning/analysis.hpp"

#include <algorithm>
#include <utility>

namespace sudoku::learning {
namespace {

constexpr int kDeepestMinimization = 100;

}  // namespace

Analysis::Analysis(Propagator& propagator, ActivityQueue& queue)
    : propagator_(propagator),
      queue_(queue),
      marks_(propagator.variable_count()),
      level_in_clause_(propagator.variable_count() + 1),
      shares_(propagator.variable_count()) {}

void Analysis::mark(int variable, Mark how) {
  marks_[variable] = how;
  marked_.push_back(variable);
}

const Lesson& Analysis::learn(std::span<const Lit> conflict, int time) {
  std::vector<Lit>& clause = lesson_.clause;
  const auto level_of = [this](Lit literal) { return propagator_.level_of(variable_of(literal)); };
  resolve(conflict, time);

  lesson_.span = 0;
  for (const Lit literal : clause) lesson_.span += std::exchange(level_in_clause_[level_of(literal)], 1) == 0 ? 1 : 0;
  const auto redundant = [this](Lit literal) { return follows_from_clause(variable_of(literal), 0); };
  clause.erase(std::remove_if(clause.begin() + 1, clause.end(), redundant), clause.end());
  merge_rivals();

  for (const int variable : marked_) {
    marks_[variable] = Mark::None;
    level_in_clause_[propagator_.level_of(variable)] = 0;
  }
  marked_.clear();
  queue_.age();

  lesson_.level = 0;
  if (clause.size() > 1) {
    const auto earlier = [&level_of](Lit one, Lit other) { return level_of(one) < level_of(other); };
    std::iter_swap(clause.begin() + 1, std::max_element(clause.begin() + 1, clause.end(), earlier));
    lesson_.level = level_of(clause[1]);
  }
  return lesson_;
}

// Replaces literals of the current level by their causes, latest first, until one is left.
void Analysis::resolve(std::span<const Lit> conflict, int time) {
  lesson_.clause.assign(1, 0);
  int pending = 0;
  const auto take = [&](Lit literal) {
    const int variable = variable_of(literal);
    if (marks_[variable] != Mark::None || propagator_.level_of(variable) == 0) return;
    mark(variable, Mark::InClause);
    queue_.bump(variable);
    if (propagator_.level_of(variable) == propagator_.level()) {
      ++pending;
    } else {
      lesson_.clause.push_back(literal);
    }
  };
  for (const Lit literal : conflict) take(literal);
  for (auto latest = propagator_.trail().rbegin();; ++latest) {
    if (marks_[variable_of(*latest)] == Mark::None) continue;
    if (--pending == 0) {
      lesson_.clause.front() = negation(*latest);
      return;
    }
    const Cause cause = propagator_.cause_of(variable_of(*latest));
    if (cause.is_rival()) {
      take(cause.rival_literal());
      continue;
    }
    propagator_.note_use(cause.clause_start(), time);
    for (const Lit literal : propagator_.literals(cause.clause_start()).subspan(1)) take(literal);
  }
}

bool Analysis::follows_from_clause(int variable, int depth) {
  const Cause cause = propagator_.cause_of(variable);
  if (cause.is_decision() || level_in_clause_[propagator_.level_of(variable)] == 0 || depth > kDeepestMinimization)
    return false;
  if (cause.is_rival()) return is_covered(cause.rival_literal(), depth + 1);
  for (const Lit literal : propagator_.literals(cause.clause_start()).subspan(1)) {
    if (!is_covered(literal, depth + 1)) return false;
  }
  return true;
}

bool Analysis::is_covered(Lit literal, int depth) {
  const int variable = variable_of(literal);
  if (propagator_.level_of(variable) == 0) return true;
  if (marks_[variable] == Mark::None)
    mark(variable, follows_from_clause(variable, depth) ? Mark::Implied : Mark::Needed);
  return marks_[variable] != Mark::Needed;
}

// Candidates that one true rival ruled out are replaced by that rival, where there are two or more. On Sudoku this
// about halves a clause, and makes the search shorter too.
void Analysis::merge_rivals() {
  std::vector<Lit>& clause = lesson_.clause;
  const auto cause_at = [&](std::size_t index) { return propagator_.cause_of(variable_of(clause[index])); };
  for (std::size_t index = 1; index < clause.size(); ++index) {
    if (cause_at(index).is_rival()) shares_[variable_of(cause_at(index).rival_literal())] = 0;
  }
  for (std::size_t index = 1; index < clause.size(); ++index) {
    if (cause_at(index).is_rival()) ++shares_[variable_of(cause_at(index).rival_literal())];
  }
  std::size_t kept = 1;
  for (std::size_t index = 1; index < clause.size(); ++index) {
    const Cause cause = cause_at(index);
    if (!cause.is_rival() || shares_[variable_of(cause.rival_literal())] == 1) {
      clause[kept++] = clause[index];
    } else if (std::exchange(shares_[variable_of(cause.rival_literal())], 0) > 1) {
      clause[kept++] = cause.rival_literal();
    }
  }
  clause.resize(kept);
}

}  // namespace sudoku::learning
