#include "bridge/js_value.hpp"

#include <string>

#include "board/error.hpp"
#include "text/coded.hpp"

namespace sudoku::wasm {
namespace {

using emscripten::val;

bool is_list(const val& value) {
  return value.isArray() || val::global("ArrayBuffer").call<bool>("isView", value);
}

int length_of(const val& list) {
  // A sparse array claims any length for free, so the claim is checked before memory is spent on it.
  constexpr double kMostItems = 1 << 20;
  const val length = list["length"];
  if (!length.isNumber() || length.as<double>() > kMostItems) throw Error(coded<"list-too-long">());
  return length.as<int>();
}

Value convert(const val& value, int depth) {
  if (value.isNumber()) return value.as<double>();
  if (value.isNull() || value.isUndefined()) return {};
  if (value.isString()) return value.as<std::string>();
  if (value.isTrue() || value.isFalse()) return value.isTrue();
  if (depth == 0 && value.instanceof (val::global("Uint8Array"))) return value.as<std::string>();
  if (depth >= Value::kMaxDepth) throw Error(coded<"input-too-deep">());

  if (is_list(value)) {
    Value::List items(length_of(value));
    for (int index = 0; index < std::ssize(items); ++index) items[index] = convert(value[index], depth + 1);
    return items;
  }
  Value object = Value::object();
  const val keys = val::global("Object").call<val>("keys", value);
  for (int index = 0, count = length_of(keys); index < count; ++index) {
    const val key = keys[index];
    object.add(key.as<std::string>(), convert(value[key], depth + 1));
  }
  return object;
}

}  // namespace

val to_js(const Value& value) {
  if (const auto* number = value.get<double>()) return val(*number);
  if (const auto* flag = value.get<bool>()) return val(*flag);
  if (const auto* text = value.get<std::string>()) return val(*text);
  if (const auto* items = value.get<Value::List>()) {
    val array = val::array();
    for (int index = 0; index < std::ssize(*items); ++index) array.set(index, to_js((*items)[index]));
    return array;
  }
  if (const auto* fields = value.get<Value::Object>()) {
    val object = val::object();
    for (const Value::Field& field : *fields) object.set(field.name.c_str(), to_js(field.value));
    return object;
  }
  return val::null();
}

Value from_js(const val& value) {
  return convert(value, 0);
}

}  // namespace sudoku::wasm
