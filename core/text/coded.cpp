#include "text/coded.hpp"

#include <utility>

#include "text/text.hpp"

namespace sudoku::coding {
namespace {

// An argument as the English has it, and as data.
struct Filled {
  std::string english;
  decltype(MessageArgument::value) data;
};

template <typename Integer>
Filled filled_number(Integer number, std::string_view style) {
  std::string english = style.empty() ? std::to_string(number) : counted(number, style.substr(style.find(' ') + 1));
  return {std::move(english), static_cast<double>(number)};
}

Filled filled_text(std::string_view text, std::string_view style) {
  if (style == "quoted") {
    const std::string quoted = in_quotes(text);
    return {quoted, quoted.substr(1, quoted.size() - 2)};
  }
  return {std::string(text), std::string(style == "field" ? text.substr(text.rfind(' ') + 1) : text)};
}

Filled filled_shapes(const ShapeList& shapes, std::string_view style) {
  const bool as_options = style == "box-options";
  std::vector<std::string> names;
  names.reserve(shapes.size());
  for (const auto& [rows, columns] : shapes) {
    names.push_back((as_options ? "--box " : "") + std::to_string(rows) + "x" + std::to_string(columns));
  }
  return {prose_list(names, as_options ? "or" : "and"), shapes};
}

Filled filled(const ArgumentView& view, std::string_view style) {
  if (const auto* number = std::get_if<std::int64_t>(&view)) return filled_number(*number, style);
  if (const auto* number = std::get_if<std::uint64_t>(&view)) return filled_number(*number, style);
  if (const auto* text = std::get_if<std::string_view>(&view)) return filled_text(*text, style);
  if (const auto* shapes = std::get_if<const ShapeList*>(&view)) return filled_shapes(**shapes, style);
  const std::vector<std::string>& names = *std::get<const std::vector<std::string>*>(view);
  return {prose_list(names, "or"), names};
}

}  // namespace

CodedMessage fill_in(const char* code, const char* english, std::initializer_list<ArgumentView> views) {
  const std::string_view pattern = english;
  std::string text;
  std::vector<MessageArgument> arguments;
  std::size_t arguments_met = 0;
  for (std::size_t at = 0; at < pattern.size();) {
    const Placeholder placeholder = next_placeholder(pattern, at);
    text += pattern.substr(at, placeholder.start - at);
    at = placeholder.end;
    if (placeholder.name.empty()) break;
    const std::size_t index = argument_index(pattern, placeholder.name);
    Filled argument = filled(views.begin()[index], placeholder.style);
    text += argument.english;
    if (index < arguments_met) continue;
    ++arguments_met;
    if (placeholder.style != "english") arguments.push_back({placeholder.name, std::move(argument.data)});
  }
  return {code, std::move(arguments), std::move(text)};
}

}  // namespace sudoku::coding
