#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sudoku {

inline constexpr std::string_view kSpaces = " \t";

// ASCII only, whatever the locale.
constexpr bool is_digit(char symbol) {
  return symbol >= '0' && symbol <= '9';
}
constexpr bool is_upper(char symbol) {
  return symbol >= 'A' && symbol <= 'Z';
}
constexpr bool is_lower(char symbol) {
  return symbol >= 'a' && symbol <= 'z';
}
constexpr bool is_letter(char symbol) {
  return is_upper(symbol) || is_lower(symbol);
}

std::string lower_case(std::string_view text);

bool contains(std::string_view text, std::string_view part);
bool has_any_of(std::string_view text, std::string_view symbols);
bool has_only(std::string_view text, std::string_view symbols);

std::string_view trim(std::string_view text, std::string_view margins = kSpaces);

// The text before the first of these characters.
std::string_view before_any(std::string_view text, std::string_view stops);

// The fields between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

// The runs of anything but these separators.
std::vector<std::string_view> words(std::string_view text, std::string_view separators = kSpaces);

// With each `%41` of a link turned back into its byte.
std::string without_escapes(std::string_view text);

std::string join(const std::vector<std::string>& items, std::string_view separator);

// "a, b and c", with any conjunction.
std::string prose_list(const std::vector<std::string>& items, std::string_view conjunction = "and");

// "1 cell", "8 cells".
std::string counted(std::size_t count, std::string_view noun);

// The text in quotes for a message: cut short, and with nothing that a terminal would act on.
std::string in_quotes(std::string_view text);

// Nothing unless the text is all decimal digits and fits.
std::optional<std::uint64_t> parse_whole_number(std::string_view text);

}  // namespace sudoku
