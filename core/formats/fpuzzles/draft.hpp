#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/fpuzzles/keys.hpp"
#include "formats/record.hpp"
#include "values/value.hpp"

// What the parts of the reader share while they work through one puzzle.
namespace sudoku::fpuzzles {

struct Draft {
  int size = 0;
  Record record = {};
  std::vector<Clue> clues = {};
  Value solution = {};
  bool has_add_on = false;
  // The first rule that could not be read, as the refusal for a link that stores no solution.
  CodedMessage unread_rule = {};

  void report(Unread unread);
  void report_unknown_key(std::string_view key);
  void report_clue_text(std::string_view key, std::string_view text);
};

// Null, false, "" and [] say nothing.
bool is_set(const Value& value);
// A string without its margins, or a whole number in digits. Empty if it is not set, and "..." for anything else.
std::string text_of(const Value* value);
// The format has numbers both bare and in strings.
std::optional<int> number_in(const Value* value);

// SudokuPad's setters keep fog, titles and the like in the text of a cage. False if this is no such text.
bool read_cage_note(std::string_view text, Draft& draft);

// Adds the clues under one key.
void read_clues(const Key& key, const Value& items, Draft& draft);

// Sets the board and the givens, and adds the clues that cells carry.
void read_grid(const Value& rows, Draft& draft);

}  // namespace sudoku::fpuzzles
