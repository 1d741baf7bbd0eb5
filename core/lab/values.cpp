#include "lab/values.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "hints/catalogue.hpp"
#include "results/result_values.hpp"
#include "values/board_values.hpp"
#include "values/choices.hpp"

namespace sudoku::lab {
namespace {

std::string_view name_of(FrameKind kind) {
  constexpr std::array<std::string_view, 6> kNames{"start", "try", "fail", "learn", "repair", "solution"};
  return kNames[static_cast<std::size_t>(kind)];
}

Value cell_state_value(const CellState& state) {
  Value object = Value::object();
  object.add("cell", state.cell.index());
  object.add("digit", state.number);
  object.add("candidates", sudoku::to_value(state.candidates));
  return object;
}

Value matched_cell_value(const MatchedCell& cell) {
  Value object = Value::object();
  object.add("cell", cell.cell.index());
  object.add("candidates", sudoku::to_value(cell.candidates));
  object.add("matched", cell.matched ? number_of(*cell.matched) : 0);
  object.add("component", cell.component);
  object.add("removed", sudoku::to_value(cell.removed));
  return object;
}

}  // namespace

Strategy parse_strategy(std::string_view id) {
  Choices<Strategy> choices;
  for (const StrategyInfo& row : kStrategies) choices.emplace_back(row.id, row.strategy);
  return choose("strategy", id, choices);
}

Breaking parse_breaking(std::string_view id) {
  return choose<Breaking>("constraint", id,
                          {{"none", Breaking::None},
                           {"lex-leader", Breaking::LexLeader},
                           {"double-block-lex", Breaking::DoubleBlockLex},
                           {"double-lex", Breaking::DoubleLex},
                           {"snake-lex", Breaking::SnakeLex}});
}

std::vector<Technique> parse_rules(std::string_view ids) {
  Choices<Technique> choices;
  for (const Technique rule : kOverlappingRules) choices.emplace_back(info(rule).id, rule);
  std::vector<Technique> rules;
  for (const std::string_view id : split(ids, ',')) rules.push_back(choose("rule", id, choices));
  return rules;
}

std::string_view name_of(BackboneStatus status) {
  constexpr std::array<std::string_view, 3> kNames{"ok", "none", "timeout"};
  return kNames[static_cast<std::size_t>(status)];
}

Value to_value(const StrategyInfo& strategy) {
  Value object = Value::object();
  object.add("id", strategy.id);
  object.add("complete", strategy.complete);
  object.add("largestSize", strategy.largest_size);
  return object;
}

Value to_value(const Layout& layout, const Outcome& outcome, double seconds) {
  return sudoku::to_value(layout, outcome.result,
                          {{"failures", outcome.failures},
                           {"removals", outcome.removals},
                           {"milliseconds", std::round(seconds * 1e6) / 1e3}});
}

Value to_value(const Frame& frame) {
  Value object = Value::object();
  object.add("kind", name_of(frame.kind));
  object.add("depth", frame.depth);
  if (frame.choice) object.add("choice", sudoku::to_value(*frame.choice));
  object.add("faults", sudoku::to_value(frame.faults));
  object.add("changes", list_of(frame.changes, cell_state_value));
  return object;
}

Value to_value(const HouseMatching& matching) {
  Value object = Value::object();
  object.add("feasible", matching.feasible);
  object.add("digits", sudoku::to_value(matching.digits));
  object.add("cells", list_of(matching.cells, matched_cell_value));
  return object;
}

Value to_value(const Backbone& backbone) {
  Value object = Value::object();
  object.add("status", name_of(backbone.status));
  object.add("fraction", backbone.status == BackboneStatus::Ok ? backbone.fraction : Value());
  object.add("cells", sudoku::to_value(backbone.cells));
  return object;
}

}  // namespace sudoku::lab
