#include "support/examples.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>

#include "clues/clues.hpp"
#include "formats/clue_value.hpp"
#include "formats/reader.hpp"
#include "hints/catalogue.hpp"

namespace sudoku {

namespace {

Value value_of(const nlohmann::json& json) {
  if (json.is_string()) return json.get<std::string>();
  if (json.is_number()) return json.get<double>();
  if (json.is_array()) {
    Value::List items;
    for (const nlohmann::json& item : json) items.push_back(value_of(item));
    return items;
  }
  Value object = Value::object();
  for (const auto& field : json.items()) object.add(field.key(), value_of(field.value()));
  return object;
}

}  // namespace

Example example_of(Technique technique) {
  static const nlohmann::json examples = nlohmann::json::parse(std::ifstream(PENCILMARK_EXAMPLES));
  const nlohmann::json& example = examples.at(std::string(info(technique).id));
  ReadOptions options;
  options.box = {example.at("box").at(0).get<int>(), example.at("box").at(1).get<int>()};
  const auto read = [&](const char* field) { return read_game(example.at(field).get<std::string>(), options).puzzle; };

  Puzzle puzzle = read("puzzle");
  if (example.contains("clues")) puzzle = with_clues(puzzle, clues_from_value(value_of(example.at("clues"))));
  const Grid board = read("board").givens;
  Position position(puzzle);
  for (const Cell cell : puzzle.layout->cells()) {
    if (board.filled(cell) && !puzzle.givens.filled(cell)) position.place({cell, board.digit(cell)});
  }
  std::istringstream ruled_out(example.at("ruledOut").get<std::string>());
  char colon = 0;
  for (int cell = 0, digit = 0; ruled_out >> cell >> colon >> digit;)
    position.eliminate({Cell(cell), digit_numbered(digit)});
  return {puzzle, position};
}

}  // namespace sudoku
