#include "lab/strategy.hpp"

#include <string>

#include "board/error.hpp"
#include "clues/clues.hpp"
#include "lab/filters/filters.hpp"
#include "lab/learning.hpp"
#include "lab/look_ahead.hpp"
#include "lab/min_conflicts.hpp"

namespace sudoku::lab {
namespace {

Method with_rules(Method method, std::span<const Technique> rules) {
  for (const Technique rule : rules) method.filters.push_back(rule_filter(rule));
  return method;
}

Method look_ahead_method(const Layout& layout) {
  const auto look_ahead = std::make_shared<LookAhead>(layout);
  Method method{look_ahead->model_filters(), look_ahead};
  method.filters.push_back(look_ahead);
  return method;
}

// For a puzzle that fails before any search: it has one frame, of its givens.
Outcome fail_at_once(const Puzzle& puzzle, const StrategyInfo& strategy, const CellSet& faults, Recorder& recorder) {
  recorder.record([&] {
    Frame frame{.kind = FrameKind::Fail, .faults = faults};
    for (const Cell cell : puzzle.layout->cells()) frame.changes.push_back({cell, puzzle.givens.number(cell)});
    return frame;
  });
  return {.result = {.status = strategy.complete ? SolveStatus::None : SolveStatus::Timeout}, .failures = 1};
}

}  // namespace

std::optional<Method> method_of(const RunRequest& request, const Layout& layout) {
  // Hidden singles are a part of what the matching filter finds, and far cheaper.
  Method matching{{pairwise_filter(), channel_filter(layout.house_count()), matching_filter()}};
  switch (request.strategy) {
    case Strategy::ForwardChecking:
      return Method();
    case Strategy::ArcConsistency:
      return with_rules({{pairwise_filter()}}, request.rules);
    case Strategy::HiddenVariable:
      return Method{{pairwise_filter(), hidden_variable_filter()}};
    case Strategy::Matching:
      return matching;
    case Strategy::MatchingWeighted:
      matching.branching = std::make_shared<FailureCounting>(layout);
      return matching;
    case Strategy::OverlappingRules:
      if (request.rules.empty()) return with_rules(matching, kOverlappingRules);
      return with_rules(matching, request.rules);
    case Strategy::MacLookahead:
      return look_ahead_method(layout);
    default:
      return std::nullopt;
  }
}

Outcome run_strategy(const Puzzle& puzzle, const RunRequest& request, Budget& budget, Recorder& recorder) {
  const Layout& layout = *puzzle.layout;
  const StrategyInfo& strategy = kStrategies[static_cast<std::size_t>(request.strategy)];
  require_only_houses(puzzle, strategy.id);
  if (layout.size() > strategy.largest_size) {
    const std::string largest = std::to_string(strategy.largest_size);
    throw Error("the " + std::string(strategy.id) + " strategy takes boards up to " + largest + "x" + largest);
  }
  if (const CellSet clashes = clashing_cells(layout, puzzle.givens); clashes.any()) {
    return fail_at_once(puzzle, strategy, clashes, recorder);
  }
  if (request.strategy == Strategy::MinConflicts) return repair_columns(puzzle, budget, recorder);

  const SearchQuery query{.puzzle = puzzle, .goal = request.goal};
  if (const auto method = method_of(request, layout)) return search_depth_first(query, *method, budget, recorder);

  std::optional<Encoding> encoding;
  if (request.strategy == Strategy::Sat2d) encoding = Encoding::TwoD;
  if (request.strategy == Strategy::Sat3d) encoding = Encoding::ThreeD;
  Outcome outcome = watch_learning(query, encoding, budget, recorder);
  // An empty group is seen before there are any clauses.
  const bool never_began = outcome.result.status == SolveStatus::None && outcome.failures == 0;
  return never_began ? fail_at_once(puzzle, strategy, {}, recorder) : outcome;
}

}  // namespace sudoku::lab
