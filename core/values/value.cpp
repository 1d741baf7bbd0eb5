#include "values/value.hpp"

#include <utility>

namespace sudoku {

Value::Value() = default;
Value::Value(bool flag) : data_(flag) {}
Value::Value(double number) : data_(number) {}
Value::Value(const char* text) : data_(std::string(text)) {}
Value::Value(std::string_view text) : data_(std::string(text)) {}
Value::Value(std::string text) : data_(std::move(text)) {}
Value::Value(List items) : data_(std::move(items)) {}
Value::Value(Object fields) : data_(std::move(fields)) {}

Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

Value Value::object() {
  return Object();
}

const Value* Value::find(std::string_view name) const {
  const auto* fields = get<Object>();
  if (fields == nullptr) return nullptr;
  for (const Field& field : *fields) {
    if (field.name == name && !field.value.is_null()) return &field.value;
  }
  return nullptr;
}

void Value::add(std::string_view name, Value value) {
  std::get<Object>(data_).push_back({std::string(name), std::move(value)});
}

}  // namespace sudoku
