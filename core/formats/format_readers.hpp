#pragma once

#include <optional>
#include <string>

#include "board/error.hpp"
#include "board/grid.hpp"
#include "formats/board_maker.hpp"
#include "formats/line_source.hpp"
#include "formats/reader.hpp"

// The readers that PuzzleReader tries in turn. Each starts at a line with content. If the text is not in its format,
// it takes no line and returns nothing. Otherwise it takes the whole record, and returns the game or throws Error.
namespace sudoku {

std::optional<Game> read_json(LineSource& lines, BoardMaker& boards, const JsonParser& parse);
std::optional<Game> read_hodoku_line(LineSource& lines, BoardMaker& boards);
std::optional<Game> read_puzzle_line(LineSource& lines, BoardMaker& boards);

// The last resort: it takes at least one line, and returns nothing only if those were all rules of a frame.
std::optional<Game> read_grid(LineSource& lines, BoardMaker& boards);

// Does the work, and puts the line's name before the message of any Error.
template <typename Work>
auto blaming(const TextLine& line, const Work& work) {
  try {
    return work();
  } catch (const Error& error) {
    throw Error(line.name() + ": " + error.what());
  }
}

}  // namespace sudoku
