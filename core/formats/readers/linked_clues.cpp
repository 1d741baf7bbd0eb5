#include "formats/readers/linked_clues.hpp"

#include <algorithm>

#include "board/error.hpp"
#include "clues/clues.hpp"
#include "clues/rule.hpp"
#include "formats/clue_value.hpp"
#include "formats/readers/regions.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"

namespace sudoku {
namespace {

// False if the clue takes no such field.
bool set_linked_field(Clue& clue, char letter, const std::vector<int>& numbers) {
  const std::string_view value_name = rule_of(clue.kind).value.field;
  if (letter == 'c') {
    clue.cells = cells_at(numbers);
  } else if (letter == 'k') {
    clue.copy = cells_at(numbers);
  } else if (letter == 'l') {
    clue.lines.push_back(cells_at(numbers));
  } else if (letter == 'd' && std::all_of(numbers.begin(), numbers.end(),
                                          [](int number) { return number >= 1 && number <= kMaxSizeWithClues; })) {
    for (const int number : numbers) clue.digits.push_back(digit_numbered(number));
  } else if (letter == 'w' && numbers.size() == 1 && numbers[0] <= static_cast<int>(Direction::UpLeft)) {
    clue.direction = static_cast<Direction>(numbers[0]);
  } else if (value_name.starts_with(letter) && numbers.size() == 1) {
    clue.value = numbers[0];
  } else {
    return false;
  }
  return true;
}

Clue read_linked_clue(std::string_view text, bool is_last) {
  const auto damaged = [&] { return Error(is_last ? coded<"link-clues-cut-off">() : coded<"link-clue">(text)); };
  const std::string_view kind = before_any(text, ".");
  const auto is_start_of_name = [kind](const Rule& rule) { return rule.name != kind && rule.name.starts_with(kind); };
  if (kind == text && std::any_of(all_rules().begin(), all_rules().end(), is_start_of_name)) throw damaged();
  Clue clue{parse_clue_kind(kind)};
  if (kind == text) return clue;

  std::string letters_seen;
  std::string_view rest = text.substr(kind.size() + 1);
  if (rest.empty()) throw damaged();
  while (!rest.empty()) {
    const char letter = rest.front();
    const std::string_view field = rest.substr(1, rest.find_first_not_of(".0123456789", 1) - 1);
    rest.remove_prefix(1 + field.size());
    std::vector<int> numbers;
    for (const std::string_view digits : split(field, '.')) {
      const std::optional<std::uint64_t> number = parse_whole_number(digits);
      if (!number || *number > kHighestClueValue) throw damaged();
      numbers.push_back(static_cast<int>(*number));
    }
    if (letters_seen.find(letter) != std::string::npos || !set_linked_field(clue, letter, numbers)) throw damaged();
    if (letter != 'l') letters_seen += letter;
  }
  return clue;
}

}  // namespace

Puzzle with_linked_clues(Puzzle puzzle, std::string_view list) {
  if (list.empty()) throw Error(coded<"link-clues-cut-off">());
  const std::vector<std::string_view> texts = split(list, '_');
  std::vector<Clue> clues;
  clues.reserve(texts.size());
  for (const std::string_view& text : texts) clues.push_back(read_linked_clue(text, &text == &texts.back()));
  try {
    return with_clues(std::move(puzzle), std::move(clues));
  } catch (const Error& error) {
    // A last clue that lacks cells or a sum has most likely lost them.
    const CodedMessage& message = error.coded_message();
    if (!std::string_view(message.code()).starts_with("clue-") ||
        std::get<double>(message.arguments().front().value) + 1 != static_cast<double>(texts.size()))
      throw;
    throw Error(coded<"link-clues-cut-off">());
  }
}

}  // namespace sudoku
