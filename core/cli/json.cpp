#include "cli/json.hpp"

#include <cmath>
#include <cstdint>
#include <nlohmann/json.hpp>
#include <string_view>

#include "board/error.hpp"
#include "text/coded.hpp"

namespace sudoku::cli {
namespace {

using Json = nlohmann::ordered_json;

Json from_value(const Value& value) {
  if (const auto* number = value.get<double>()) {
    return std::floor(*number) == *number ? Json(static_cast<std::int64_t>(*number)) : Json(*number);
  }
  if (const auto* flag = value.get<bool>()) return *flag;
  if (const auto* text = value.get<std::string>()) return *text;
  Json json;
  if (const auto* items = value.get<Value::List>()) {
    json = Json::array();
    for (const Value& item : *items) json.push_back(from_value(item));
  } else if (const auto* fields = value.get<Value::Object>()) {
    json = Json::object();
    for (const Value::Field& field : *fields) json[field.name] = from_value(field.value);
  }
  return json;
}

Value to_value(const Json& json) {
  if (json.is_number()) return json.get<double>();
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_string()) return json.get<std::string>();
  if (json.is_null()) return {};
  if (json.is_array()) {
    Value::List items;
    for (const Json& item : json) items.push_back(to_value(item));
    return items;
  }
  Value object = Value::object();
  for (const auto& field : json.items()) object.add(field.key(), to_value(field.value()));
  return object;
}

// The library's messages read "[id] parse error at line 1, column 2: cause; last read: raw input". Its line is not
// the file's, and the raw input may be of any length.
std::string cause_of(std::string_view message) {
  for (const std::string_view lead : {"] ", ": "}) {
    const std::size_t at = message.find(lead);
    if (at != std::string_view::npos) message.remove_prefix(at + lead.size());
  }
  return std::string(message.substr(0, message.find("; last read")));
}

}  // namespace

std::string to_json(const Value& value) {
  return from_value(value).dump();
}

Value parse_json(const std::string& text) {
  try {
    return to_value(Json::parse(text));
  } catch (const Json::exception& error) {
    throw Error(coded<"json-syntax">(cause_of(error.what())));
  }
}

}  // namespace sudoku::cli
