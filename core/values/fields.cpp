#include "values/fields.hpp"

#include <cmath>

#include "board/error.hpp"

namespace sudoku {
namespace {

[[noreturn]] void reject(std::string_view name, std::string_view expected) {
  throw Error(std::string(name) + " must be " + std::string(expected));
}

template <typename Kind>
const Kind& require_kind(const Value& value, std::string_view name, std::string_view expected) {
  const Kind* content = value.get<Kind>();
  if (content == nullptr) reject(name, expected);
  return *content;
}

}  // namespace

const Value& require_object(const Value& value, std::string_view name) {
  require_kind<Value::Object>(value, name, "an object");
  return value;
}

const Value& require_field(const Value& object, std::string_view name) {
  const Value* field = object.find(name);
  if (field == nullptr) throw Error("the field \"" + std::string(name) + "\" is missing");
  return *field;
}

bool to_flag(const Value& value, std::string_view name) {
  return require_kind<bool>(value, name, "true or false");
}

double to_positive_number(const Value& value, std::string_view name) {
  const auto* number = value.get<double>();
  if (number == nullptr || std::isnan(*number) || *number <= 0) reject(name, "a number above 0");
  return *number;
}

std::int64_t to_integer(const Value& value, std::string_view name, std::int64_t lowest, std::int64_t highest) {
  const auto* number = value.get<double>();
  if (number == nullptr || std::floor(*number) != *number || *number < static_cast<double>(lowest) ||
      *number > static_cast<double>(highest)) {
    reject(name, "a whole number from " + std::to_string(lowest) + " to " + std::to_string(highest));
  }
  return static_cast<std::int64_t>(*number);
}

const std::string& to_text(const Value& value, std::string_view name) {
  return require_kind<std::string>(value, name, "a string");
}

const Value::List& to_list(const Value& value, std::string_view name) {
  return require_kind<Value::List>(value, name, "a list");
}

}  // namespace sudoku
