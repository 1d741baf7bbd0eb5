#include <algorithm>
#include <string>
#include <string_view>

#include "formats/format_readers.hpp"
#include "formats/game_value.hpp"
#include "formats/text.hpp"

namespace sudoku {
namespace {

// Follows brackets outside strings, which is enough to find where an object ends without parsing it.
struct Nesting {
  int depth = 0;
  int deepest = 0;

  void follow(std::string_view line) {
    bool in_string = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
      const char symbol = line[at];
      if (symbol == '\\') ++at;
      if (symbol == '"') in_string = !in_string;
      if (in_string) continue;
      if (symbol == '{' || symbol == '[') deepest = std::max(deepest, ++depth);
      if (symbol == '}' || symbol == ']') --depth;
    }
  }
};

}  // namespace

std::optional<Game> read_json(LineSource& lines, BoardMaker& boards, const JsonParser& parse) {
  if (!trim(lines.peek()->text).starts_with('{')) return std::nullopt;

  TextLine record = lines.take();
  Nesting nesting;
  nesting.follow(record.text);
  // A brace at the margin starts the next object, so one broken line of JSON Lines spoils no others.
  while (nesting.depth > 0 && lines.peek() != nullptr && !lines.peek()->text.starts_with('{')) {
    const TextLine line = lines.take();
    nesting.follow(line.text);
    if (record.text.size() <= kMaxRecordBytes) record.text += "\n" + line.text;
  }

  return blaming(record, [&] {
    if (record.text.size() > kMaxRecordBytes) throw Error("the JSON is longer than 4 MiB");
    if (nesting.deepest > Value::kMaxDepth) throw Error("the JSON is nested too deeply");
    if (nesting.depth > 0) throw Error("the JSON object is not closed");
    return game_from_value(parse(record.text), boards);
  });
}

}  // namespace sudoku
