#include "search/clause_learning.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "search/exact_cover.hpp"
#include "search/learning/analysis.hpp"
#include "search/learning/beliefs.hpp"

namespace sudoku {
namespace {

using learning::Lit;

// In conflicts.
constexpr std::int64_t kRestartUnit = 30;
constexpr std::int64_t kFirstForgetting = 700;
constexpr std::int64_t kForgettingGrowth = 20;
// 32 MB of clauses.
constexpr std::size_t kMostStoredWords = std::size_t{8} << 20;

// 1, 1, 2, 1, 1, 2, 4, ... from index 1: mostly short runs, and now and then a long one.
std::int64_t luby(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return static_cast<std::int64_t>((index + 1) / 2);
}

class Learner {
 public:
  Learner(const SearchQuery& query, const ExactCover& cover, const LearningOptions& options, Budget& budget)
      : query_(query),
        cover_(cover),
        options_(options),
        budget_(budget),
        propagator_(cover, options.encoding),
        analysis_(propagator_, queue_) {}

  SolveResult run() {
    if (!propagate()) {
      queue_ = ActivityQueue(weights());
      search();
    }
    result_.status = query_.status(result_, cut_short_);
    return std::move(result_);
  }

 private:
  // Decisions always place a digit, so the search favours candidates that are both contentious and likely.
  std::vector<float> weights() const {
    std::vector<bool> open(propagator_.variable_count());
    for (int variable = 0; variable < propagator_.variable_count(); ++variable)
      open[variable] = propagator_.is_open(variable);
    std::vector<float> chances = estimate_chances(cover_, open);
    if (query_.random != nullptr) {
      for (float& chance : chances) chance *= static_cast<float>(1000 + query_.random->below(1000));
    }
    return chances;
  }

  std::optional<std::span<const Lit>> propagate() {
    const auto conflict = propagator_.propagate();
    if (options_.observer) {
      const std::size_t first_fresh = std::exchange(observed_, propagator_.trail().size());
      options_.observer({cover_, propagator_, propagator_.trail().subspan(first_fresh), conflict});
    }
    return conflict;
  }

  void search() {
    while (true) {
      if (const auto conflict = propagate()) {
        if (propagator_.level() == 0) return;
        ++conflicts_;
        add(analysis_.learn(*conflict, time()));
      } else if (std::ssize(propagator_.trail()) == propagator_.variable_count()) {
        if (result_.count_solution()) record_solution();
        if (propagator_.level() == 0 || query_.is_met_by(result_)) return;
        add(denial_of_decisions());
      } else if (conflicts_ >= next_restart_ || propagator_.stored_words() > kMostStoredWords) {
        restart();
      } else {
        cut_short_ = !budget_.spend(propagator_.take_work());
        if (cut_short_) return;
        ++result_.nodes;
        while (!propagator_.is_open(queue_.top())) queue_.pop();
        propagator_.decide(learning::positive(queue_.top()));
      }
    }
  }

  int time() const { return static_cast<int>(conflicts_ % (1 << 30)); }

  void backtrack(int level) {
    if (level >= propagator_.level()) return;
    for (const Lit literal : propagator_.trail_above(level)) queue_.insert(learning::variable_of(literal));
    propagator_.backtrack(level);
    observed_ = propagator_.trail().size();
  }

  void add(const learning::Lesson& lesson) {
    backtrack(lesson.level);
    propagator_.assert_clause(lesson.clause, lesson.span, time());
  }

  void restart() {
    backtrack(0);
    next_restart_ = conflicts_ + kRestartUnit * luby(++restarts_);
    if (conflicts_ < next_forgetting_ && propagator_.stored_words() <= kMostStoredWords) return;
    propagator_.forget_clauses(time());
    next_forgetting_ = conflicts_ + kFirstForgetting + kForgettingGrowth * ++forgettings_;
  }

  void record_solution() {
    Grid grid = query_.puzzle.givens;
    for (const Lit literal : propagator_.trail()) {
      const Candidate candidate = cover_.candidates[learning::variable_of(literal)];
      if (!learning::is_negative(literal)) grid.set(candidate.cell, candidate.digit);
    }
    result_.solutions.push_back(std::move(grid));
  }

  // The decisions determine the solution, so any other one goes against one of them.
  learning::Lesson denial_of_decisions() const {
    learning::Lesson denial{.level = propagator_.level() - 1};
    for (int level = denial.level; level >= 0; --level) {
      denial.clause.push_back(learning::negation(propagator_.trail_above(level).front()));
    }
    return denial;
  }

  const SearchQuery& query_;
  const ExactCover& cover_;
  const LearningOptions& options_;
  Budget& budget_;
  learning::Propagator propagator_;
  ActivityQueue queue_;
  learning::Analysis analysis_;
  SolveResult result_;
  bool cut_short_ = false;
  std::size_t observed_ = 0;
  std::int64_t conflicts_ = 0;
  std::uint64_t restarts_ = 0;
  std::int64_t forgettings_ = 0;
  std::int64_t next_restart_ = kRestartUnit;
  std::int64_t next_forgetting_ = kFirstForgetting;
};

}  // namespace

SolveResult solve_by_learning(const SearchQuery& query, Budget& budget) {
  return solve_by_learning_with(query, {}, budget);
}

SolveResult solve_by_learning_with(const SearchQuery& query, const LearningOptions& options, Budget& budget) {
  const std::optional<ExactCover> cover = exact_cover_of(query.puzzle, query.banned);
  const auto is_empty = [](const std::vector<int>& group) { return group.empty(); };
  if (!cover || std::any_of(cover->groups.begin(), cover->groups.end(), is_empty)) return {};
  return Learner(query, *cover, options, budget).run();
}

}  // namespace sudoku
