#include "values/message_value.hpp"

#include <array>
#include <utility>

#include "values/board_values.hpp"

namespace sudoku {
namespace {

Value argument_value(const MessageArgument& argument) {
  if (const auto* number = std::get_if<double>(&argument.value)) return *number;
  if (const auto* text = std::get_if<std::string>(&argument.value)) return *text;
  if (const auto* shapes = std::get_if<ShapeList>(&argument.value)) {
    return list_of(*shapes, [](const auto& shape) { return Value::List{shape[0], shape[1]}; });
  }
  return list_of(std::get<std::vector<std::string>>(argument.value), [](const std::string& name) { return name; });
}

Value place_value(const TextPlace& place) {
  constexpr std::array<std::string_view, 4> kPartNames{"", "linked-puzzle", "game-data", "puzzle-field"};
  Value object = Value::object();
  if (place.line > 0) object.add("line", place.line);
  if (place.column > 0) object.add("column", place.column);
  if (place.part != LinePart::Whole) object.add("part", kPartNames[static_cast<std::size_t>(place.part)]);
  return object;
}

}  // namespace

Value to_value(const CodedMessage& message) {
  Value arguments = Value::object();
  for (const MessageArgument& argument : message.arguments()) arguments.add(argument.name, argument_value(argument));
  Value object = Value::object();
  object.add("code", message.code());
  object.add("args", std::move(arguments));
  if (message.place().line > 0 || message.place().column > 0) object.add("place", place_value(message.place()));
  return object;
}

}  // namespace sudoku
