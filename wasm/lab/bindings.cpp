#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include "bridge/call.hpp"
#include "clues/clues.hpp"
#include "coach/notes.hpp"
#include "formats/game_value.hpp"
#include "generation/instance.hpp"
#include "lab/values.hpp"
#include "values/board_values.hpp"
#include "values/fields.hpp"
#include "values/names.hpp"

// wasm/src/lab.d.ts has the other side of these calls.
namespace sudoku::wasm {
namespace {

Game game_of(const Call& call) {
  BoardMaker boards({});
  return game_from_value(call.input, boards);
}

BoxShape box_of(const Call& call) {
  require_field(call.options, "box");
  return read_options_from_value(call.options).box.value();
}

Value call_strategies(const Call& /*call*/) {
  return list_of(lab::kStrategies);
}

Value call_run(const Call& call) {
  const Puzzle puzzle = game_of(call).puzzle;
  const lab::Strategy strategy = lab::parse_strategy(to_text(require_field(call.options, "strategy"), "strategy"));
  const Value* frames = call.options.find("frames");
  lab::Recorder recorder(frames == nullptr ? 0 : static_cast<int>(to_integer(*frames, "frames", 0, 100'000)));
  Budget budget = call.timed_budget();

  const double start = emscripten_get_now();
  const lab::Outcome outcome = lab::run_strategy(puzzle, {strategy, call.goal()}, budget, recorder);
  Value run = lab::to_value(*puzzle.layout, outcome, (emscripten_get_now() - start) / 1000);
  run.add("frames", list_of(recorder.frames()));
  run.add("truncated", recorder.truncated());
  return run;
}

Value call_matching(const Call& call) {
  const Game game = game_of(call);
  const Layout& layout = *game.puzzle.layout;
  require_only_houses(game.puzzle, "matching");
  const auto house = to_integer(require_field(call.options, "house"), "the house", 0, layout.house_count() - 1);
  if (clashing_cells(layout, filled_cells(game)).any()) throw Error("the board has a digit twice in a house");
  return lab::to_value(lab::match_house(position_of(game), House(static_cast<int>(house))));
}

Value call_instance(const Call& call) {
  InstanceRequest request{.box = box_of(call), .seed = to_seed(require_field(call.options, "seed"))};
  if (const Value* holes = call.options.find("holes")) request.holes = to_integer(*holes, "holes", 0, 1'000'000);
  if (const Value* name = call.options.find("balance")) request.balance = parse_balance(to_text(*name, "balance"));
  return to_value(Game{make_instance(request)});
}

Value call_hardest_holes(const Call& call) {
  return hardest_hole_count(box_of(call));
}

Value call_backbone(const Call& call) {
  const auto find = call.flag("exact", false) ? lab::exact_backbone : lab::look_ahead_backbone;
  Budget budget = call.timed_budget();
  return lab::to_value(find(game_of(call).puzzle, budget));
}

}  // namespace

EMSCRIPTEN_BINDINGS(pencilmark_lab) {
  emscripten::function("strategies", guarded<call_strategies>);
  emscripten::function("runStrategy", guarded<call_run>);
  emscripten::function("matching", guarded<call_matching>);
  emscripten::function("makeInstance", guarded<call_instance>);
  emscripten::function("hardestHoles", guarded<call_hardest_holes>);
  emscripten::function("backbone", guarded<call_backbone>);
}

}  // namespace sudoku::wasm
