#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/learning/activity_queue.hpp"
#include "search/learning/propagator.hpp"

namespace sudoku::learning {

// A clause in the form that Propagator::assert_clause takes, once the search is back at `level`.
struct Lesson {
  std::vector<Lit> clause;
  int level = 0;
  int span = 0;
};

// Turns conflicts into clauses, cut at the first unique implication point.
class Analysis {
 public:
  Analysis(Propagator& propagator, ActivityQueue& queue);

  // Bumps the variables that take part. The result holds until the next call.
  const Lesson& learn(std::span<const Lit> conflict, int time);

 private:
  enum class Mark : std::uint8_t { None, InClause, Implied, Needed };

  void mark(int variable, Mark how);
  void resolve(std::span<const Lit> conflict, int time);
  bool follows_from_clause(int variable, int depth);
  bool is_covered(Lit literal, int depth);
  void merge_rivals();

  Propagator& propagator_;
  ActivityQueue& queue_;
  Lesson lesson_;
  std::vector<Mark> marks_;
  std::vector<int> marked_;
  std::vector<std::uint8_t> level_in_clause_;
  std::vector<int> shares_;
};

}  // namespace sudoku::learning
