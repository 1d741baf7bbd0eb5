#include "search/learning/propagator.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace sudoku::learning {

Propagator::Propagator(const ExactCover& cover, std::optional<Encoding> encoding)
    : groups_of_(cover.candidates.size()),
      values_(2 * cover.candidates.size()),
      levels_(cover.candidates.size()),
      causes_(cover.candidates.size(), Cause::decision()),
      watches_(values_.size()) {
  trail_.reserve(levels_.size());
  for (int index = 0; index < std::ssize(cover.groups); ++index) {
    const std::vector<int>& group = cover.groups[index];
    if (!encoding || cover.states_at_least_one(index, *encoding)) require_one(group);
    if (!encoding) {
      for (const int variable : group) groups_of_[variable].emplace_back(group);
    } else if (cover.states_at_most_one(index, *encoding)) {
      forbid_pairs(group);
    }
  }
}

void Propagator::require_one(const std::vector<int>& group) {
  assert(!group.empty());
  std::vector<Lit> clause(group.size());
  std::transform(group.begin(), group.end(), clause.begin(), positive);
  if (clause.size() > 1) {
    store(clause, 0, 0);
  } else if (!is_true(clause.front())) {
    assign(clause.front(), Cause::decision());
  }
}

void Propagator::forbid_pairs(const std::vector<int>& group) {
  for (std::size_t one = 0; one < group.size(); ++one) {
    for (std::size_t other = one + 1; other < group.size(); ++other) {
      store(std::array{negation(positive(group[one])), negation(positive(group[other]))}, 0, 0);
    }
  }
}

int Propagator::store(std::span<const Lit> clause, int span, int time) {
  const int start = static_cast<int>(arena_.size());
  arena_.insert(arena_.end(), {static_cast<int>(clause.size()), span, time});
  arena_.insert(arena_.end(), clause.begin(), clause.end());
  watches_[clause[0]].push_back({start, clause[1]});
  watches_[clause[1]].push_back({start, clause[0]});
  return start;
}

void Propagator::decide(Lit literal) {
  level_starts_.push_back(trail_.size());
  assign(literal, Cause::decision());
}

void Propagator::assert_clause(std::span<const Lit> clause, int span, int time) {
  assign(clause.front(), clause.size() == 1 ? Cause::decision() : Cause::clause(store(clause, span, time)));
}

void Propagator::backtrack(int level) {
  if (level >= this->level()) return;
  for (const Lit literal : trail_above(level)) values_[literal] = values_[negation(literal)] = 0;
  trail_.resize(level_starts_[level]);
  level_starts_.resize(level);
  rivals_done_ = watches_done_ = trail_.size();
}

std::optional<std::span<const Lit>> Propagator::propagate() {
  while (true) {
    // Rivals are cheap and give short reasons, so they go first.
    while (rivals_done_ < trail_.size()) {
      const Lit literal = trail_[rivals_done_++];
      if (!is_negative(literal) && !falsify_rivals(literal)) return rival_conflict_;
    }
    if (watches_done_ == trail_.size()) return std::nullopt;
    if (const std::optional<int> clause = visit_watches(negation(trail_[watches_done_++]))) return literals(*clause);
  }
}

bool Propagator::falsify_rivals(Lit literal) {
  for (const std::span<const int> group : groups_of_[variable_of(literal)]) {
    work_ += std::ssize(group);
    for (const int variable : group) {
      const Lit rival = positive(variable);
      if (values_[rival] == 0) {
        assign(negation(rival), Cause::rival(negation(literal)));
      } else if (values_[rival] > 0 && rival != literal) {
        rival_conflict_ = {negation(literal), negation(rival)};
        return false;
      }
    }
  }
  return true;
}

std::optional<int> Propagator::visit_watches(Lit falsified) {
  std::vector<Watch>& watches = watches_[falsified];
  const std::int8_t* const values = values_.data();
  work_ += std::ssize(watches);
  auto kept = watches.begin();
  for (auto next = kept, end = watches.end(); next != end;) {
    const Watch watch = *kept++ = *next++;
    if (values[watch.blocker] > 0) continue;
    Lit* const clause = &arena_[watch.clause + kHeader];
    const Lit other = clause[0] ^ clause[1] ^ falsified;
    kept[-1].blocker = other;
    if (values[other] > 0) continue;

    Lit* const clause_end = clause + arena_[watch.clause + kSize];
    Lit* spare = clause + 2;
    while (spare != clause_end && values[*spare] < 0) ++spare;
    clause[0] = other;
    clause[1] = falsified;
    if (spare == clause_end) {
      if (values[other] < 0) {
        watches.erase(kept, next);
        return watch.clause;
      }
      assign(other, Cause::clause(watch.clause));
    } else if (values[*spare] > 0) {
      kept[-1].blocker = *spare;
    } else {
      std::swap(clause[1], *spare);
      watches_[clause[1]].push_back({watch.clause, other});
      --kept;
    }
  }
  watches.erase(kept, watches.end());
  return std::nullopt;
}

void Propagator::forget_clauses(int time) {
  assert(level() == 0);
  // A level of span weighs as much as ten literals, or as a thousand conflicts without use.
  const auto cost = [&](int clause) {
    const std::int64_t idle = std::abs(time - arena_[clause + kLastUse]);
    return 1000LL * arena_[clause + kSpan] + 100LL * arena_[clause + kSize] + idle;
  };
  std::vector<int> kept;
  std::vector<std::pair<std::int64_t, int>> learnt;
  for (int clause = 0; clause < std::ssize(arena_); clause += kHeader + arena_[clause + kSize]) {
    if (arena_[clause + kSpan] == 0) {
      kept.push_back(clause);
    } else {
      learnt.emplace_back(cost(clause), clause);
    }
  }
  std::sort(learnt.begin(), learnt.end());
  for (std::size_t rank = 0; rank < learnt.size() / 2; ++rank) kept.push_back(learnt[rank].second);

  const std::vector<int> old = std::exchange(arena_, {});
  for (std::vector<Watch>& watches : watches_) watches.clear();
  std::vector<Lit> open;
  for (const int clause : kept) {
    const std::span all(&old[clause + kHeader], static_cast<std::size_t>(old[clause + kSize]));
    if (std::any_of(all.begin(), all.end(), [this](Lit literal) { return is_true(literal); })) continue;
    // Propagation is complete, so at least two literals are open.
    open.clear();
    for (const Lit literal : all) {
      if (is_open(variable_of(literal))) open.push_back(literal);
    }
    store(open, old[clause + kSpan], old[clause + kLastUse]);
  }
}

std::int64_t Propagator::take_work() {
  return std::exchange(work_, 0);
}

}  // namespace sudoku::learning
