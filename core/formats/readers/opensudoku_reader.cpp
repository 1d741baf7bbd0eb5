#include <algorithm>
#include <charconv>

#include "formats/readers/cell_row.hpp"
#include "formats/readers/readers.hpp"
#include "formats/readers/saved_cells.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"

// OpenSudoku's XML. Only three tags matter, so it is scanned tag by tag: no tree is built, and no entity is defined.
namespace sudoku {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::optional<char32_t> entity_character(std::string_view name) {
  if (name == "amp") return '&';
  if (name == "lt") return '<';
  if (name == "gt") return '>';
  if (name == "quot") return '"';
  if (name == "apos") return '\'';
  if (!name.starts_with('#')) return std::nullopt;
  const bool is_hex = name.starts_with("#x");
  std::uint32_t code = 0;
  std::from_chars(name.data() + (is_hex ? 2 : 1), name.data() + name.size(), code, is_hex ? 16 : 10);
  return code;
}

std::string without_entities(std::string_view text) {
  constexpr std::size_t kLongestEntity = 10;
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view name = text[at] == '&' ? before_any(text.substr(at + 1, kLongestEntity), ";") : "";
    if (const std::optional<char32_t> code = entity_character(name)) {
      append_utf8(plain, *code);
      at += name.size() + 1;
    } else {
      plain += text[at];
    }
  }
  return plain;
}

std::optional<std::string> attribute(std::string_view tag, std::string_view name) {
  for (std::size_t open = tag.find_first_of("\"'"); open != kNowhere; open = tag.find_first_of("\"'")) {
    const std::size_t close = tag.find(tag[open], open + 1);
    if (close == kNowhere) break;
    const std::vector<std::string_view> before = words(tag.substr(0, open), " \t\n=");
    if (!before.empty() && before.back() == name) return without_entities(tag.substr(open + 1, close - open - 1));
    tag.remove_prefix(close + 1);
  }
  return std::nullopt;
}

int saved_number(std::string_view field, std::uint64_t highest) {
  const std::optional<std::uint64_t> number = parse_whole_number(field);
  if (!number || *number > highest) throw Error(coded<"opensudoku-field">(field));
  return static_cast<int>(*number);
}

// `version: N`, then `value|notes|editable|` for each cell. Notes are a list in version 1, and later a bit mask.
std::vector<SavedCell> read_triples(std::string_view data) {
  const std::vector<std::string_view> fields = words(data.substr(data.find(':') + 1), "| \t\r\n");
  std::vector<SavedCell> cells;
  for (std::size_t at = 1; at + 2 < fields.size(); at += 3) {
    SavedCell& cell = cells.emplace_back();
    (saved_number(fields[at + 2], 1) == 0 ? cell.given : cell.entry) = saved_number(fields[at], 9);
    if (fields[0] != "1") {
      cell.notes = DigitSet::from_bits(saved_number(fields[at + 1], 511));
      continue;
    }
    for (const std::string_view note : words(fields[at + 1], ",-0"))
      cell.notes.insert(digit_numbered(saved_number(note, 9)));
  }
  return cells;
}

Record read_game_tag(std::string_view tag, Reading& reading) {
  const std::optional<std::string> data = attribute(tag, "data");
  if (!data) throw Error(coded<"opensudoku-no-data">());
  Record record;
  if (data->starts_with("version:")) {
    record = record_of_saved_cells(read_triples(*data), "an OpenSudoku game", reading.boards);
  } else {
    const CellRow cells = read_cells(fold_to_ascii(*data));
    if (!cells.fault.empty()) throw Error(cells.coded_fault.within(LinePart::GameData));
    record = reading.boards.make(cells.marks);
  }
  record.title = to_title(attribute(tag, "note").value_or(""));
  if (record.title.empty()) record.title = reading.folder;
  return record;
}

// Finds the end of the markup that a text starts with, and goes on where it stopped when the text has grown.
struct TagScanner {
  std::size_t at = 0;
  char quote = 0;

  bool reaches_end(std::string_view text) {
    const bool is_comment = text.starts_with("<!--");
    for (; at < text.size(); ++at) {
      if (is_comment) {
        if (text.substr(0, at + 1).ends_with("-->")) return true;
      } else if (quote != 0) {
        if (text[at] == quote) quote = 0;
      } else if (text[at] == '"' || text[at] == '\'') {
        quote = text[at];
      } else if (text[at] == '>') {
        return true;
      }
    }
    return false;
  }
};

void read_tag(std::string_view tag, std::string_view after, const TextLine& line, Reading& reading) {
  const std::string_view name = before_any(tag.substr(1), " \t\n>");
  if (name == "opensudoku" || name == "/opensudoku") reading.in_opensudoku = name == "opensudoku";
  if (name == "name") reading.folder = to_title(without_entities(before_any(after, "<")));
  if (name == "folder") reading.folder = to_title(attribute(tag, "name").value_or(""));
  if (name == "game") reading.add(Form::Tagged, line, [&] { return read_game_tag(tag, reading); });
}

}  // namespace

bool read_opensudoku(Reading& reading) {
  const std::string_view start = trim(reading.lines.peek()->ascii);
  const bool opens = start.starts_with("<?xml") || start.starts_with("<!") || start.starts_with("<opensudoku") ||
                     start.starts_with("<game ");
  if (!opens && !reading.in_opensudoku) return false;

  const TextLine line = reading.lines.take();
  std::string text = line.text;
  for (std::size_t open = text.find('<'); open != kNowhere; open = text.find('<', open + 1)) {
    TagScanner scanner;
    while (!scanner.reaches_end(std::string_view(text).substr(open))) {
      if (reading.lines.peek() == nullptr || text.size() > kMaxRecordBytes) {
        reading.refuse(Form::Tagged, line, coded<"xml-not-closed">().at_line(line.number));
        return true;
      }
      text += "\n" + reading.lines.take().text;
    }
    const std::string_view rest = std::string_view(text).substr(open);
    read_tag(rest.substr(0, scanner.at + 1), rest.substr(scanner.at + 1), line, reading);
    open += scanner.at;
  }
  reading.follows_line = false;
  return true;
}

}  // namespace sudoku
