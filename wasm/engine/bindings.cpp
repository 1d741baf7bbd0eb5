#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include <cmath>
#include <exception>
#include <new>
#include <string>
#include <utility>

#include "board/error.hpp"
#include "collection.hpp"
#include "formats/board_values.hpp"
#include "formats/fields.hpp"
#include "formats/game_value.hpp"
#include "formats/names.hpp"
#include "formats/reader.hpp"
#include "formats/result_values.hpp"
#include "formats/writers/export.hpp"
#include "generation/reach.hpp"
#include "js_value.hpp"

// wasm/src/engine.d.ts has the other side of these calls.
namespace sudoku::wasm {
namespace {

using emscripten::val;

// The callbacks of `host` never throw: a JavaScript exception would leave the module's stack unwound only in part.
struct Call {
  Value input;
  Value options;
  val host;

  Value parse_json(const std::string& text) const {
    const val outcome = host.call<val>("parseJson", text);
    if (outcome["error"].isString()) throw Error("bad JSON: " + outcome["error"].as<std::string>());
    return from_js(outcome["result"]);
  }

  JsonParser json_parser() const {
    return [this](const std::string& text) { return parse_json(text); };
  }

  Record record_of(const Value& source) const {
    if (const auto* text = source.get<std::string>()) return read_record(*text, {}, json_parser());
    BoardMaker boards({});
    return record_from_value(source, boards);
  }

  Game game() const { return record_of(input).game; }

  bool flag(std::string_view name, bool otherwise) const {
    const Value* field = options.find(name);
    return field == nullptr ? otherwise : to_flag(*field, name);
  }
};

Value call_read(const Call& call) {
  return to_value(
      read_record(to_text(call.input, "the text"), read_options_from_value(call.options), call.json_parser()));
}

Value call_read_all(const Call& call) {
  constexpr std::size_t kChunkBytes = 1 << 16;
  std::string_view rest = to_text(call.input, "the text");
  const auto next_chunk = [&rest] {
    const std::string_view chunk = rest.substr(0, kChunkBytes);
    rest.remove_prefix(chunk.size());
    return std::string(chunk);
  };
  PuzzleReader reader(next_chunk, read_options_from_value(call.options), call.json_parser());
  const Value* limit = call.options.find("limit");
  return read_collection(reader, limit == nullptr ? 10'000 : to_integer(*limit, "limit", 1, 1'000'000));
}

// JSON comes back as values, for the caller to write.
Value call_convert(const Call& call) {
  const Value::List& games = to_list(call.input, "the games");
  const std::string& name = to_text(require_field(call.options, "format"), "the format");
  if (name == "json") return list_of(games, [&](const Value& game) { return to_value(call.record_of(game)); });
  const ExportInfo& format = parse_export_format(name, "or json");
  std::string text(format.header);
  for (const Value& game : games) {
    if (format.is_paragraph && &game != games.data()) text += "\n";
    text += export_record(call.record_of(game), format);
  }
  return text.append(format.footer);
}

Value call_solve(const Call& call) {
  const Puzzle puzzle = call.game().puzzle;
  const Value* timeout = call.options.find("timeoutSeconds");
  const double seconds = timeout == nullptr ? HUGE_VAL : to_positive_number(*timeout, "timeoutSeconds");
  Budget budget(Budget::kUnlimited, [&call, seconds, start = emscripten_get_now()](double /*spent*/) {
    const double elapsed = (emscripten_get_now() - start) / 1000;
    return call.host.call<bool>("progress", elapsed) && elapsed < seconds;
  });
  const SolveGoal goal = call.flag("first", false) ? SolveGoal::FirstSolution : SolveGoal::ProveUnique;
  return to_value(*puzzle.layout, solve(puzzle, goal, budget));
}

Value call_diagnose(const Call& call) {
  return to_value(diagnose(call.game().puzzle));
}

Value call_grade(const Call& call) {
  const Puzzle puzzle = call.game().puzzle;
  return to_value(puzzle, grade(puzzle));
}

Value call_generate(const Call& call) {
  constexpr std::int64_t kMaxSafeInteger = (std::int64_t{1} << 53) - 1;
  const Value& options = call.options;
  GenerateRequest request = request_for_board(read_options_from_value(options));
  if (const Value* level = options.find("level")) request.level = parse_level(to_text(*level, "level"));
  if (const Value* id = options.find("technique")) request.technique = parse_technique(to_text(*id, "technique"));
  if (const Value* name = options.find("symmetry")) request.symmetry = parse_symmetry(to_text(*name, "symmetry"));
  const Value* seed = options.find("seed");
  request.seed = to_integer(seed != nullptr ? *seed : call.input, "seed", 0, kMaxSafeInteger);
  return to_value(generate(request, [&call](double spent) { return call.host.call<bool>("progress", spent); }));
}

Value call_levels(const Call& call) {
  const GenerateRequest board = request_for_board(read_options_from_value(call.options));
  return list_of(levels_within_reach(board), [](Level level) { return Value(info(level).name); });
}

Value call_check(const Call& call) {
  return to_value(check(call.game()));
}

template <Advice (*advise)(const Game&, HintOptions)>
Value call_for_advice(const Call& call) {
  return to_value(advise(call.game(), {.uniqueness = call.flag("uniqueness", true)}));
}

Value call_steps(const Call& call) {
  const Technique technique = parse_technique(to_text(require_field(call.options, "technique"), "technique"));
  return to_value(steps_of(call.game(), technique));
}

Value call_techniques(const Call& /*call*/) {
  return list_of(catalogue());
}

val outcome(const char* kind, const Value& content) {
  val object = val::object();
  object.set(kind, to_js(content));
  return object;
}

val run(Value (*work)(const Call&), const val& input, const val& options, const val& host) {
  try {
    const Call call{from_js(input), from_js(options), host};
    if (!call.options.is_null()) require_object(call.options, "the options");
    return outcome("result", work(call));
  } catch (const Ambiguity& ambiguity) {
    val refusal = outcome("error", ambiguity.what());
    refusal.set("choices", to_js(list_of(ambiguity.choices(), [](const Choice& choice) { return to_value(choice); })));
    return refusal;
  } catch (const Error& error) {
    return outcome("error", error.what());
  } catch (const std::bad_alloc&) {
    return outcome("error", "the engine ran out of memory");
  } catch (const std::exception& fault) {
    return outcome("fault", fault.what());
  }
}

template <Value (*work)(const Call&)>
val guarded(const val& input, const val& options, const val& host) {
  return run(work, input, options, host);
}

}  // namespace

EMSCRIPTEN_BINDINGS(pencilmark) {
  emscripten::function("readPuzzle", guarded<call_read>);
  emscripten::function("readAll", guarded<call_read_all>);
  emscripten::function("convert", guarded<call_convert>);
  emscripten::function("solve", guarded<call_solve>);
  emscripten::function("diagnose", guarded<call_diagnose>);
  emscripten::function("grade", guarded<call_grade>);
  emscripten::function("generate", guarded<call_generate>);
  emscripten::function("levels", guarded<call_levels>);
  emscripten::function("check", guarded<call_check>);
  emscripten::function("hint", guarded<call_for_advice<hint>>);
  emscripten::function("explain", guarded<call_for_advice<explain>>);
  emscripten::function("moves", guarded<call_for_advice<moves>>);
  emscripten::function("steps", guarded<call_steps>);
  emscripten::function("techniques", guarded<call_techniques>);
}

}  // namespace sudoku::wasm
