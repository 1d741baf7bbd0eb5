#include "formats/line_source.hpp"

#include <algorithm>
#include <cassert>
#include <string_view>
#include <utility>

#include "board/error.hpp"

namespace sudoku {

std::string TextLine::name() const {
  return "line " + std::to_string(number);
}

LineSource::LineSource(ChunkSource source) : source_(std::move(source)) {}

const TextLine* LineSource::peek(std::size_t ahead) {
  while (peeked_.size() <= ahead) {
    if (!read_line()) return nullptr;
  }
  return &peeked_[ahead];
}

TextLine LineSource::take() {
  assert(!peeked_.empty());
  TextLine line = std::move(peeked_.front());
  peeked_.pop_front();
  return line;
}

bool LineSource::has_bytes() {
  if (offset_ < chunk_.size()) return true;
  if (ended_) return false;
  ended_ = true;  // Stays so if the source throws.
  chunk_ = source_();
  offset_ = 0;
  ended_ = chunk_.empty();
  return !ended_;
}

bool LineSource::read_line() {
  // The LF of a CRLF is dropped late, so that a finished line never waits for more input.
  if (std::exchange(after_carriage_return_, false) && has_bytes() && chunk_[offset_] == '\n') ++offset_;
  if (!has_bytes()) return false;

  TextLine line{.number = ++line_count_};
  for (bool finished = false; !finished && has_bytes();) {
    const std::string_view rest = std::string_view(chunk_).substr(offset_);
    const auto ending = std::find_if(rest.begin(), rest.end(), [](char byte) { return byte == '\n' || byte == '\r'; });
    if (!line.too_long) line.text.append(rest.begin(), ending);
    line.too_long = line.text.size() > kMaxRecordBytes;
    finished = ending != rest.end();
    after_carriage_return_ = finished && *ending == '\r';
    offset_ += ending - rest.begin() + (finished ? 1 : 0);
  }

  if (line.number == 1 && (line.text.starts_with("\xFF\xFE") || line.text.starts_with("\xFE\xFF"))) {
    ended_ = true;
    chunk_.clear();
    throw Error("the text is UTF-16; save it as UTF-8");
  }
  // On any line, because files get concatenated.
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (line.text.starts_with(kByteOrderMark)) line.text.erase(0, kByteOrderMark.size());
  peeked_.push_back(std::move(line));
  return true;
}

}  // namespace sudoku
