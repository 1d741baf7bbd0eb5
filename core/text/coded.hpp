#pragma once

#include <array>
#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include "text/coded_message.hpp"
#include "text/message_table.hpp"

// `coded<"solo-cell-count">(80, 81)` makes the message of that row of the table. The arguments come in the order in
// which the row first names them. An unknown code, or an argument too many, too few or of the wrong type, does not
// compile.
namespace sudoku {
namespace coding {

enum class ArgumentType { Number, Text, Names, Shapes, Unknown };

// `{name}` or `{name:style}`, from `start` to just before `end`.
struct Placeholder {
  std::string_view name;
  std::string_view style;
  std::size_t start = 0;
  std::size_t end = 0;
};

// Its name is empty if there is none left.
constexpr Placeholder next_placeholder(std::string_view english, std::size_t from) {
  const std::size_t start = english.find('{', from);
  if (start == std::string_view::npos) return {"", "", english.size(), english.size()};
  const std::string_view inside = english.substr(start + 1, english.find('}', start) - start - 1);
  const std::string_view name = inside.substr(0, inside.find(':'));
  return {name, name.size() == inside.size() ? "" : inside.substr(name.size() + 1), start, start + inside.size() + 2};
}

// Which argument a name stands for. For a name that the row does not have, the number of its arguments.
constexpr std::size_t argument_index(std::string_view english, std::string_view name) {
  std::size_t index = 0;
  for (Placeholder each = next_placeholder(english, 0); each.name != name && !each.name.empty();
       each = next_placeholder(english, each.end)) {
    Placeholder first = next_placeholder(english, 0);
    while (first.name != each.name) first = next_placeholder(english, first.end);
    if (first.start == each.start) ++index;
  }
  return index;
}

constexpr ArgumentType type_of_style(std::string_view style) {
  if (style.empty() || style.starts_with("counted ")) return ArgumentType::Number;
  if (style == "names") return ArgumentType::Names;
  if (style == "boxes" || style == "box-options") return ArgumentType::Shapes;
  for (const std::string_view text_style : {"quoted", "name", "level", "technique", "field", "english"}) {
    if (style == text_style) return ArgumentType::Text;
  }
  return ArgumentType::Unknown;
}

template <typename Argument>
constexpr ArgumentType type_of_argument() {
  if (std::integral<Argument>) return ArgumentType::Number;
  if (std::same_as<Argument, std::vector<std::string>>) return ArgumentType::Names;
  return std::same_as<Argument, ShapeList> ? ArgumentType::Shapes : ArgumentType::Text;
}

template <typename... Arguments>
constexpr bool takes(std::string_view english) {
  const std::array<ArgumentType, sizeof...(Arguments)> types{type_of_argument<Arguments>()...};
  if (argument_index(english, "") != types.size()) return false;
  for (Placeholder each = next_placeholder(english, 0); !each.name.empty();
       each = next_placeholder(english, each.end)) {
    if (type_of_style(each.style) != types[argument_index(english, each.name)]) return false;
  }
  return true;
}

// Its code is null if there is none. The compiler looks it up, so a module holds only the rows that it uses.
constexpr MessageRow row_with_code(std::string_view code) {
  for (const std::span<const MessageRow> table : kMessageTables) {
    for (const MessageRow& row : table) {
      if (row.code == code) return row;
    }
  }
  return {};
}

// A string literal as a template argument.
template <std::size_t length>
struct Code {
  constexpr Code(const char (&literal)[length]) {
    for (std::size_t at = 0; at < length; ++at) text[at] = literal[at];
  }

  char text[length]{};
};

// Owns nothing, so that a throw has nothing to clean up.
using ArgumentView =
    std::variant<std::int64_t, std::uint64_t, std::string_view, const std::vector<std::string>*, const ShapeList*>;

template <typename Argument>
ArgumentView view_of(const Argument& argument) {
  if constexpr (std::integral<Argument>) {
    return static_cast<std::conditional_t<std::is_signed_v<Argument>, std::int64_t, std::uint64_t>>(argument);
  } else if constexpr (type_of_argument<Argument>() == ArgumentType::Text) {
    return std::string_view(argument);
  } else {
    return &argument;
  }
}

CodedMessage fill_in(const char* code, const char* english, std::initializer_list<ArgumentView> views);

}  // namespace coding

template <coding::Code code, typename... Arguments>
CodedMessage coded(const Arguments&... arguments) {
  constexpr MessageRow row = coding::row_with_code(code.text);
  static_assert(row.code != nullptr, "text/message_table.hpp has no row with this code");
  static_assert(coding::takes<Arguments...>(row.english), "these are not the arguments that the row names");
  return coding::fill_in(row.code, row.english, {coding::view_of(arguments)...});
}

}  // namespace sudoku
