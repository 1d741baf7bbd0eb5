#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <string>

namespace sudoku {

// Gives the next piece of the input, as much as is at hand; an empty piece ends it. May throw Error.
using ChunkSource = std::function<std::string()>;

// Several times the JSON of a 64×64 game with full notes.
inline constexpr std::size_t kMaxRecordBytes = std::size_t{4} << 20;

struct TextLine {
  std::int64_t number = 0;  // From 1.
  std::string text;         // Without its ending.
  bool too_long = false;    // The text is then only the start.

  // "line 4", to begin a message.
  std::string name() const;
};

// Cuts a stream into lines at LF, CRLF or CR, and drops byte order marks. It holds only the lines that were peeked at.
class LineSource {
 public:
  explicit LineSource(ChunkSource source);

  // A line that is still to be taken, or null past the end. It stays valid until it is taken.
  const TextLine* peek(std::size_t ahead = 0);

  // The next line, which must have been peeked at.
  TextLine take();

 private:
  bool read_line();
  bool has_bytes();

  ChunkSource source_;
  std::string chunk_;
  std::size_t offset_ = 0;
  bool ended_ = false;
  bool after_carriage_return_ = false;
  std::int64_t line_count_ = 0;
  std::deque<TextLine> peeked_;
};

}  // namespace sudoku
