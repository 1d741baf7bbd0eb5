#include "bridge/call.hpp"

#include <emscripten/emscripten.h>

#include <cmath>
#include <exception>
#include <new>

#include "bridge/failure.hpp"
#include "bridge/js_value.hpp"
#include "text/coded.hpp"
#include "values/fields.hpp"

namespace sudoku::wasm {
namespace {

using emscripten::val;

val outcome(const char* kind, const Value& content) {
  val object = val::object();
  object.set(kind, to_js(content));
  return object;
}

}  // namespace

bool Call::flag(std::string_view name, bool otherwise) const {
  const Value* field = options.find(name);
  return field == nullptr ? otherwise : to_flag(*field, name);
}

SolveGoal Call::goal() const {
  return flag("first", false) ? SolveGoal::FirstSolution : SolveGoal::ProveUnique;
}

Budget Call::timed_budget() const {
  const Value* timeout = options.find("timeoutSeconds");
  const double seconds = timeout == nullptr ? HUGE_VAL : to_positive_number(*timeout, "timeoutSeconds");
  return Budget(Budget::kUnlimited, [this, seconds, start = emscripten_get_now()](double /*spent*/) {
    const double elapsed = (emscripten_get_now() - start) / 1000;
    return host.call<bool>("progress", elapsed) && elapsed < seconds;
  });
}

std::uint64_t to_seed(const Value& value) {
  constexpr std::int64_t kMaxSafeInteger = (std::int64_t{1} << 53) - 1;
  return to_integer(value, "seed", 0, kMaxSafeInteger);
}

val run(Value (*work)(const Call&), const val& input, const val& options, const val& host) {
  try {
    const Call call{from_js(input), from_js(options), host};
    if (!call.options.is_null()) require_object(call.options, "the options");
    return outcome("result", work(call));
  } catch (const Ambiguity& ambiguity) {
    return outcome("failure", failure_value(ambiguity.coded_message(), ambiguity.choices()));
  } catch (const Error& error) {
    return outcome("failure", failure_value(error.coded_message()));
  } catch (const std::bad_alloc&) {
    return outcome("failure", failure_value(coded<"out-of-memory">()));
  } catch (const std::exception& fault) {
    return outcome("fault", fault.what());
  }
}

}  // namespace sudoku::wasm
