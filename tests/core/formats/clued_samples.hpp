#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "cli/json.hpp"
#include "clues/clues.hpp"
#include "formats/clue_value.hpp"
#include "formats/reader.hpp"
#include "values/json_text.hpp"

namespace sudoku {

inline Record read_with_json(const std::string& text) {
  return read_record(text, {}, cli::parse_json);
}

// The clues that a text is read to have, as JSON with single quotes.
inline std::string clues_in(const std::string& text) {
  std::string json = to_json_text(to_value(read_with_json(text).game.puzzle.clues));
  std::replace(json.begin(), json.end(), '"', '\'');
  return json;
}

// The code of the error that a text gives.
inline std::string refusal_of(const std::string& text) {
  try {
    read_with_json(text);
  } catch (const Error& error) {
    return std::string(error.coded_message().code());
  }
  return "none";
}

}  // namespace sudoku
