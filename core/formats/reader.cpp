#include "formats/reader.hpp"

#include <utility>

#include "board/error.hpp"
#include "formats/cell_row.hpp"
#include "formats/format_readers.hpp"

namespace sudoku {
namespace {

Value refuse_json(const std::string& /*text*/) {
  throw Error("this program does not read JSON");
}

}  // namespace

PuzzleReader::PuzzleReader(ChunkSource source, ReadOptions options, JsonParser parse_json)
    : lines_(std::move(source)), boards_(options), parse_json_(parse_json ? std::move(parse_json) : refuse_json) {}

std::optional<Game> PuzzleReader::next() {
  const bool is_first = std::exchange(is_first_call_, false);
  while (lines_.peek() != nullptr) {
    if (std::optional<Game> game = read_record()) return game;
  }
  if (is_first) throw Error("there is no puzzle in the input");
  return std::nullopt;
}

std::optional<Game> PuzzleReader::read_record() {
  if (lines_.peek()->too_long) throw Error(lines_.take().name() + " is longer than 4 MiB");
  if (has_no_content(lines_.peek()->text)) {
    lines_.take();
    return std::nullopt;
  }
  if (std::optional<Game> game = read_json(lines_, boards_, parse_json_)) return game;
  if (std::optional<Game> game = read_hodoku_line(lines_, boards_)) return game;
  if (std::optional<Game> game = read_puzzle_line(lines_, boards_)) return game;
  return read_grid(lines_, boards_);
}

Game read_game(std::string text, ReadOptions options, JsonParser parse_json) {
  PuzzleReader reader([&text] { return std::exchange(text, {}); }, options, std::move(parse_json));
  Game game = reader.next().value();
  if (reader.next()) throw Error("the text holds more than one puzzle");
  return game;
}

}  // namespace sudoku
