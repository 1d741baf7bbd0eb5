#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

// `auto [layout, givens] = puzzle;` must name every field, so a new field would break a released program. A struct that
// has grown lists its released fields in `unpacked_fields`, and then unpacks to those alone.
namespace sudoku {

template <typename Struct>
concept HasGrown = requires {
  std::remove_reference_t<Struct>::unpacked_fields();
};

template <std::size_t index, HasGrown Struct>
constexpr auto&& get(Struct&& value) {
  constexpr auto field = std::get<index>(std::remove_reference_t<Struct>::unpacked_fields());
  return std::forward<Struct>(value).*field;
}

}  // namespace sudoku

template <sudoku::HasGrown Struct>
struct std::tuple_size<Struct> : std::tuple_size<decltype(Struct::unpacked_fields())> {};

template <std::size_t index, sudoku::HasGrown Struct>
struct std::tuple_element<index, Struct> : std::remove_reference<decltype(sudoku::get<index>(std::declval<Struct>()))> {
};
