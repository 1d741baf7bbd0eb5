#include "coach/advice.hpp"

#include <optional>
#include <utility>

#include "clues/clues.hpp"
#include "coach/notes.hpp"
#include "hints/blockers.hpp"
#include "hints/catalogue.hpp"
#include "hints/checker.hpp"
#include "hints/find.hpp"
#include "hints/path.hpp"

namespace sudoku {
namespace {

constexpr std::int64_t kHintWork = 5'000'000'000;
constexpr std::int64_t kExplainWork = 40'000'000'000;

// Almost every false candidate has a forcing chain, so a list of moves goes higher only when it would be empty.
constexpr Rating kHardestListed{79};

// A game that has been looked over. Without a position, `advice` already says why there are no steps.
struct Consultation {
  Advice advice;
  std::optional<Position> position;
  TechniqueSet techniques;
};

// Entries and notes can leave a puzzle that has several solutions with none.
bool still_solvable(const Game& game) {
  return solve({game.puzzle.layout, filled_cells(game), game.puzzle.clues}).status != SolveStatus::None;
}

AdviceStatus status_for(const Game& game, const CheckResult& checked) {
  if (checked.status == CheckStatus::None) return AdviceStatus::None;
  if (!checked.mistakes.empty()) return AdviceStatus::Mistakes;
  if (checked.status == CheckStatus::Solved) return AdviceStatus::Solved;
  if (checked.status == CheckStatus::Correct) return AdviceStatus::Ok;
  if (!still_solvable(game)) return AdviceStatus::None;
  return checked.status == CheckStatus::Multiple ? AdviceStatus::Multiple : AdviceStatus::Timeout;
}

void record_candidates(const Position& position, Advice& advice) {
  advice.candidates = IdMap<Cell, DigitSet>(position.layout().cell_count());
  for (const Cell cell : position.open_cells()) advice.candidates[cell] = position.candidates(cell);
}

Consultation consult(const Game& game, HintOptions options) {
  require_hints_can_follow(game.puzzle, "hint");
  const SolveResult solved = solve(game.puzzle);
  CheckResult checked = check(game, solved);
  const bool unique = solved.status == SolveStatus::Unique;
  Consultation result{
      {.status = status_for(game, checked)}, std::nullopt, every_technique(unique && options.uniqueness)};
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
  } else {
    // It would nest for ever in search of a contradiction that need not exist.
    result.techniques.erase(Technique::NestedForcingChain);
  }
  result.position = std::move(position);
  return result;
}

bool present(const Position& position, Step step, Advice& advice) {
  show_blockers(position, step);
  if (!certify(position, step)) return false;
  advice.steps.push_back(std::move(step));
  return true;
}

Advice advise_path(const Game& game, HintOptions options, PathEnd end, std::int64_t work) {
  Consultation consultation = consult(game, options);
  Advice& advice = consultation.advice;
  if (!consultation.position) return std::move(advice);

  Position& position = *consultation.position;
  Budget budget(work);
  Path path = greedy_path(position, consultation.techniques, end, budget);
  if (path.complete) {
    drop_detours(position, path.steps);
  } else if (advice.status == AdviceStatus::Ok) {
    advice.status = AdviceStatus::Timeout;
  }
  for (Step& step : path.steps) {
    // Only from the front, so that the steps that are shown follow on from each other.
    if (advice.steps.empty() && notes_show_step(game, position, step)) {
      apply(step, position);
      record_candidates(position, advice);
      continue;
    }
    if (!present(position, std::move(step), advice)) {
      advice.status = AdviceStatus::Timeout;
      break;
    }
    apply(advice.steps.back(), position);
  }
  return std::move(advice);
}

void present_all(const Position& position, const StepQuery& query, Advice& advice) {
  Budget budget(kHintWork);
  for (Step& step : all_steps(position, query, budget)) present(position, std::move(step), advice);
}

}  // namespace

Advice hint(const Game& game, HintOptions options) {
  return advise_path(game, options, PathEnd::NextDigit, kHintWork);
}

Advice explain(const Game& game, HintOptions options) {
  return advise_path(game, options, PathEnd::Solution, kExplainWork);
}

Advice moves(const Game& game, HintOptions options) {
  Consultation consultation = consult(game, options);
  Advice& advice = consultation.advice;
  if (!consultation.position) return std::move(advice);

  const Position& position = *consultation.position;
  present_all(position, {.techniques = consultation.techniques, .ceiling = kHardestListed}, advice);
  if (advice.steps.empty()) {
    Budget budget(kHintWork);
    if (const std::optional<Step> simplest = simplest_step(position, {.techniques = consultation.techniques}, budget)) {
      present_all(position, {.techniques = {simplest->technique}}, advice);
    }
  }
  return std::move(advice);
}

Advice steps_of(const Game& game, Technique technique) {
  Consultation consultation = consult(game, {});
  if (consultation.position && consultation.techniques.contains(technique)) {
    present_all(*consultation.position, {.techniques = {technique}}, consultation.advice);
  }
  return std::move(consultation.advice);
}

}  // namespace sudoku
