#include "values/fields.hpp"

#include <cmath>

#include "board/error.hpp"
#include "text/coded.hpp"

namespace sudoku {

const Value& require_object(const Value& value, std::string_view name) {
  if (value.get<Value::Object>() == nullptr) throw Error(coded<"field-not-object">(name));
  return value;
}

const Value& require_field(const Value& object, std::string_view name) {
  const Value* field = object.find(name);
  if (field == nullptr) throw Error(coded<"field-missing">(name));
  return *field;
}

bool to_flag(const Value& value, std::string_view name) {
  const auto* flag = value.get<bool>();
  if (flag == nullptr) throw Error(coded<"field-not-flag">(name));
  return *flag;
}

double to_positive_number(const Value& value, std::string_view name) {
  const auto* number = value.get<double>();
  if (number == nullptr || std::isnan(*number) || *number <= 0) throw Error(coded<"field-not-positive">(name));
  return *number;
}

std::int64_t to_integer(const Value& value, std::string_view name, std::int64_t lowest, std::int64_t highest) {
  const auto* number = value.get<double>();
  if (number == nullptr || std::floor(*number) != *number || *number < static_cast<double>(lowest) ||
      *number > static_cast<double>(highest)) {
    throw Error(coded<"field-not-integer">(name, lowest, highest));
  }
  return static_cast<std::int64_t>(*number);
}

const std::string& to_text(const Value& value, std::string_view name) {
  const auto* text = value.get<std::string>();
  if (text == nullptr) throw Error(coded<"field-not-text">(name));
  return *text;
}

const Value::List& to_list(const Value& value, std::string_view name) {
  const auto* list = value.get<Value::List>();
  if (list == nullptr) throw Error(coded<"field-not-list">(name));
  return *list;
}

}  // namespace sudoku
