#include "support/examples.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>

#include "formats/reader.hpp"
#include "hints/catalogue.hpp"

namespace sudoku {

Example example_of(Technique technique) {
  static const nlohmann::json examples = nlohmann::json::parse(std::ifstream(PENCILMARK_EXAMPLES));
  const nlohmann::json& example = examples.at(std::string(info(technique).id));
  ReadOptions options;
  options.box = {example.at("box").at(0).get<int>(), example.at("box").at(1).get<int>()};
  const auto read = [&](const char* field) { return read_game(example.at(field).get<std::string>(), options).puzzle; };

  const Puzzle puzzle = read("puzzle");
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
