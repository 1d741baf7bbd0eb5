#include "values/json_text.hpp"

#include <cmath>
#include <cstdint>

#include "text/text.hpp"

namespace sudoku {
namespace {

std::string json_string(std::string_view text) {
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string json = "\"";
  for (const char symbol : text) {
    if (static_cast<unsigned char>(symbol) < ' ') {
      json.append("\\u00").append(1, kHex[symbol / 16]).append(1, kHex[symbol % 16]);
      continue;
    }
    if (symbol == '"' || symbol == '\\') json += '\\';
    json += symbol;
  }
  return json + '"';
}

// By whole numbers, since the library's conversion follows the locale.
std::string json_number(double number) {
  constexpr std::int64_t kMillion = 1'000'000;
  const std::int64_t millionths = std::llround(std::abs(number) * kMillion);
  std::string json = (number < 0 ? "-" : "") + std::to_string(millionths / kMillion);
  if (millionths % kMillion == 0) return json;
  json += "." + std::to_string(kMillion + millionths % kMillion).substr(1);
  return json.substr(0, json.find_last_not_of('0') + 1);
}

}  // namespace

std::string to_json_text(const Value& value) {
  if (const auto* flag = value.get<bool>()) return *flag ? "true" : "false";
  if (const auto* number = value.get<double>()) return json_number(*number);
  if (const auto* text = value.get<std::string>()) return json_string(*text);
  std::vector<std::string> parts;
  if (const auto* items = value.get<Value::List>()) {
    for (const Value& item : *items) parts.push_back(to_json_text(item));
    return "[" + join(parts, ",") + "]";
  }
  const auto* fields = value.get<Value::Object>();
  if (fields == nullptr) return "null";
  for (const Value::Field& field : *fields) parts.push_back(json_string(field.name) + ":" + to_json_text(field.value));
  return "{" + join(parts, ",") + "}";
}

}  // namespace sudoku
