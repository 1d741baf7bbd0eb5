#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/reader.hpp"
#include "formats/writer.hpp"

namespace sudoku {

// With an empty second row.
inline const std::string kNine = "12.4.6.8..........7.9.2.4.6.3.5.7.9.5.7.9.2.4.9.2.4.6.3.5.7.9.2.7.9.2.4.9.2.4.6.8";
inline const std::string kFour = "1..4.4....4.4..1";

// Each record's line, or its error. The text arrives a few bytes at a time.
inline std::vector<std::string> read_all(std::string_view text, ReadOptions options = {}, std::size_t chunk_size = 7) {
  const auto next_chunk = [&] {
    const std::string_view chunk = text.substr(0, chunk_size);
    text.remove_prefix(chunk.size());
    return std::string(chunk);
  };
  PuzzleReader reader(next_chunk, options);
  std::vector<std::string> records;
  for (;;) {
    try {
      const std::optional<Game> game = reader.next();
      if (!game) return records;
      records.push_back(to_line(*game->puzzle.layout, game->puzzle.givens));
    } catch (const Error& error) {
      records.emplace_back(error.what());
    }
  }
}

inline std::string in_rows(const std::string& cells, std::size_t width, const std::string& ending = "\n") {
  std::string text;
  for (std::size_t at = 0; at < cells.size(); at += width) text += cells.substr(at, width) + ending;
  return text;
}

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

inline std::string givens_line(const Game& game) {
  return to_line(*game.puzzle.layout, game.puzzle.givens);
}

}  // namespace sudoku
