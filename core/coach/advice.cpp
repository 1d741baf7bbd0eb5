#include "coach/advice.hpp"

#include <optional>
#include <utility>

#include "clues/clues.hpp"
#include "coach/notes.hpp"
#include "hints/blockers.hpp"
#include "hints/catalogue.hpp"
#include "hints/checker.hpp"
#include "hints/clues/showing.hpp"
#include "hints/find.hpp"
#include "hints/path.hpp"

namespace sudoku {
namespace {

constexpr std::int64_t kHintWork = 5'000'000'000;
// Together these keep a hint on the hardest killers to a few seconds.
constexpr std::int64_t kSolvingWorkAmongClues = 100'000'000;
constexpr std::int64_t kHintWorkAmongClues = 350'000'000;
constexpr std::int64_t kCheckingWorkAmongClues = 200'000'000;
constexpr std::int64_t kExplainWork = 40'000'000'000;

// Almost every false candidate has a forcing chain, so a list of moves goes higher only when it would be empty.
constexpr Rating kHardestListed{79};

// A game that has been looked over. Without a position, `advice` already says why there are no steps.
struct Review {
  Advice advice;
  std::optional<Position> position;
  TechniqueSet techniques;
};

SolveResult solve_within(const Puzzle& puzzle, const WorkLimits& limits) {
  if (!limits.solving) return solve(puzzle);
  Budget budget(*limits.solving);
  return solve(puzzle, SolveGoal::ProveUnique, budget);
}

// Entries and notes can leave a puzzle that has several solutions with none.
bool still_solvable(const Game& game, const WorkLimits& limits) {
  const Grid filled = filled_cells(game);
  return filled == game.puzzle.givens ||
         solve_within({game.puzzle.layout, filled, game.puzzle.clues}, limits).status != SolveStatus::None;
}

AdviceStatus status_for(const Game& game, const CheckResult& checked, const WorkLimits& limits) {
  if (checked.status == CheckStatus::None) return AdviceStatus::None;
  if (!checked.mistakes.empty()) return AdviceStatus::Mistakes;
  if (checked.status == CheckStatus::Solved) return AdviceStatus::Solved;
  if (checked.status == CheckStatus::Correct) return AdviceStatus::Ok;
  if (!still_solvable(game, limits)) return AdviceStatus::None;
  return checked.status == CheckStatus::Multiple ? AdviceStatus::Multiple : AdviceStatus::Timeout;
}

void record_candidates(const Position& position, Advice& advice) {
  advice.candidates = IdMap<Cell, DigitSet>(position.layout().cell_count());
  for (const Cell cell : position.open_cells()) advice.candidates[cell] = position.candidates(cell);
}

Review review_game(const Game& game, HintOptions options) {
  const SolveResult solved = solve_within(game.puzzle, options.limits);
  CheckResult checked = check(game, solved);
  const bool unique = solved.status == SolveStatus::Unique;
  Review result{{.status = status_for(game, checked, options.limits)},
                std::nullopt,
                every_technique(unique && options.uniqueness)};
  Advice& advice = result.advice;
  advice.mistakes = std::move(checked.mistakes);
  if (advice.status == AdviceStatus::None || advice.status == AdviceStatus::Mistakes) return result;

  Position position = position_of(game);
  record_candidates(position, advice);
  if (advice.status == AdviceStatus::Solved) return result;
  for (const Cell cell : position.open_cells()) {
    const bool lost =
        unique ? !position.has({cell, solved.solutions.front().digit(cell)}) : position.candidates(cell).empty();
    if (lost) advice.doubtful_cells.insert(cell);
  }
  if (advice.doubtful_cells.any()) {
    advice.status = AdviceStatus::Notes;
    return result;
  }
  if (unique) {
    advice.doubtful_cells = cells_with_doubtful_notes(game, position, solved.solutions.front());
  } else if (solved.status == SolveStatus::Multiple || has_only_houses(game.puzzle)) {
    // It would nest for ever in search of a contradiction that need not exist. Among clues it has a limit of its own.
    result.techniques.erase(Technique::NestedForcingChain);
  }
  result.position = std::move(position);
  return result;
}

// Adds the step to the advice, or says that the work ran out on its check.
bool add_checked(const Position& position, Step step, const WorkLimits& limits, Advice& advice) {
  show_blockers(position, step);
  show_clues(position, step);
  Budget budget(limits.checking_step.value_or(kCheckingWork));
  if (!certify(position, step, budget)) {
    advice.status = AdviceStatus::Timeout;
    return false;
  }
  advice.steps.push_back(std::move(step));
  return true;
}

// That a puzzle has several solutions is the better reason for missing steps, unless all the work was used up.
void report_unfinished_search(const Budget& budget, Advice& advice) {
  if (advice.status == AdviceStatus::Ok || budget.exhausted()) advice.status = AdviceStatus::Timeout;
}

// Returns the technique of a step that could not be checked, which ends the path.
std::optional<Technique> add_path(const Game& game, const HintOptions& options, PathEnd end, Budget& budget,
                                  Review& review) {
  Advice& advice = review.advice;
  Position& position = *review.position;
  Path path = greedy_path(position, review.techniques, end, budget);
  if (path.complete) {
    drop_detours(position, path.steps);
  } else {
    report_unfinished_search(budget, advice);
  }
  for (Step& step : path.steps) {
    // Only from the front, so that the steps that are shown follow on from each other.
    if (advice.steps.empty() && notes_show_step(game, position, step)) {
      apply(step, position);
      record_candidates(position, advice);
      continue;
    }
    const Technique technique = step.technique;
    if (!add_checked(position, std::move(step), options.limits, advice)) return technique;
    apply(advice.steps.back(), position);
  }
  return std::nullopt;
}

Advice advise_path(const Game& game, HintOptions options, PathEnd end, std::int64_t default_work) {
  Review review = review_game(game, options);
  if (!review.position) return std::move(review.advice);

  const AdviceStatus status = review.advice.status;
  Budget budget(options.limits.search.value_or(default_work));
  while (const std::optional<Technique> unchecked = add_path(game, options, end, budget, review)) {
    // A long sum on a large board can be quick to find and slow to check. Another technique may get past it.
    if (!info(*unchecked).needs_clues() || !budget.spend(options.limits.checking_step.value_or(kCheckingWork))) break;
    review.techniques.erase(*unchecked);
    review.advice.status = status;
  }
  return std::move(review.advice);
}

void add_all_checked(const Position& position, StepQuery query, const WorkLimits& limits, Advice& advice) {
  Budget budget(limits.search.value_or(kHintWork));
  query.allowance = limits.listing_technique.value_or(kFinderAllowance);
  for (Step& step : all_steps(position, query, budget)) add_checked(position, std::move(step), limits, advice);
  if (!budget.finished_everything()) report_unfinished_search(budget, advice);
}

}  // namespace

Advice hint(const Game& game, HintOptions options) {
  if (has_only_houses(game.puzzle)) return advise_path(game, options, PathEnd::NextDigit, kHintWork);
  options.limits.solving = options.limits.solving.value_or(kSolvingWorkAmongClues);
  options.limits.checking_step = options.limits.checking_step.value_or(kCheckingWorkAmongClues);
  return advise_path(game, options, PathEnd::NextDigit, kHintWorkAmongClues);
}

Advice explain(const Game& game, HintOptions options) {
  return advise_path(game, options, PathEnd::Solution, kExplainWork);
}

Advice moves(const Game& game, HintOptions options) {
  Review review = review_game(game, options);
  Advice& advice = review.advice;
  if (!review.position) return std::move(advice);

  const Position& position = *review.position;
  add_all_checked(position, {.techniques = review.techniques, .ceiling = kHardestListed}, options.limits, advice);
  if (advice.steps.empty()) {
    Budget budget(options.limits.search.value_or(kHintWork));
    if (const std::optional<Step> simplest = simplest_step(position, {.techniques = review.techniques}, budget)) {
      add_all_checked(position, {.techniques = {simplest->technique}}, options.limits, advice);
    } else {
      report_unfinished_search(budget, advice);
    }
  }
  return std::move(advice);
}

Advice steps_of(const Game& game, Technique technique) {
  return steps_of(game, technique, {});
}

Advice steps_of(const Game& game, Technique technique, HintOptions options) {
  Review review = review_game(game, options);
  if (review.position && review.techniques.contains(technique)) {
    add_all_checked(*review.position, {.techniques = {technique}}, options.limits, review.advice);
  }
  return std::move(review.advice);
}

}  // namespace sudoku
