#pragma once

#include <functional>
#include <optional>
#include <string>

#include "board/grid.hpp"
#include "formats/board_maker.hpp"
#include "formats/line_source.hpp"
#include "formats/value.hpp"

namespace sudoku {

// Each front end has a JSON parser already, so the core carries none. It throws Error on bad syntax.
using JsonParser = std::function<Value(const std::string& text)>;

// Reads a stream of puzzles and games, each in any known format, in memory that does not grow with their number.
class PuzzleReader {
 public:
  // Without a parser, JSON is refused.
  explicit PuzzleReader(ChunkSource source, ReadOptions options = {}, JsonParser parse_json = {});

  // The next game, or nothing at the end. A bad record throws an Error that names its line, and the next call goes on
  // after it. Input without any record throws once.
  std::optional<Game> next();

 private:
  std::optional<Game> read_record();

  LineSource lines_;
  BoardMaker boards_;
  JsonParser parse_json_;
  bool is_first_call_ = true;
};

// The one game in a text. Throws Error if there is none, or a bad one, or more than one.
Game read_game(std::string text, ReadOptions options = {}, JsonParser parse_json = {});

}  // namespace sudoku
