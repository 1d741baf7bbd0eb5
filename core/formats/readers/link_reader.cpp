#include <charconv>

#include "formats/plain/plain_line.hpp"
#include "formats/readers/cell_row.hpp"
#include "formats/readers/linked_position.hpp"
#include "formats/readers/readers.hpp"
#include "formats/readers/regions.hpp"
#include "formats/readers/saved_cells.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"
#include "values/names.hpp"

// Links that hold their puzzle: ours, SudokuWiki's, Sudoku Exchange's, and any other with 81 cells in a parameter.
namespace sudoku {
namespace {

constexpr std::string_view kBase62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

std::string without_escapes(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    unsigned code = 0;
    const bool is_escape = text[at] == '%' && at + 2 < text.size() &&
                           std::from_chars(&text[at + 1], &text[at + 2] + 1, code, 16).ptr == &text[at + 2] + 1;
    plain += is_escape ? static_cast<char>(code) : text[at];
    if (is_escape) at += 2;
  }
  return plain;
}

std::optional<std::string> parameter(std::string_view link, std::string_view name) {
  for (const std::string_view part : words(link, "?&#")) {
    if (part.starts_with(name) && part.substr(name.size()).starts_with('='))
      return without_escapes(part.substr(name.size() + 1));
  }
  return std::nullopt;
}

Record read_linked_cells(std::string_view text, BoardMaker& boards) {
  const CellRow cells = read_cells(fold_to_ascii(text));
  if (!cells.fault.empty()) throw Error(cells.coded_fault.within(LinePart::LinkedPuzzle));
  return boards.make(cells.marks);
}

// Two base-36 characters a cell: 1-9 a given, 10-18 an entry plus 9, and above that 18 plus a mask of candidates.
Record read_sudokuwiki(std::string_view packed, BoardMaker& boards) {
  constexpr unsigned kLastEntry = 18;
  std::vector<SavedCell> cells;
  for (; !packed.empty(); packed.remove_prefix(2)) {
    const std::string_view pair = packed.substr(0, 2);
    unsigned code = 0;
    const bool is_read = std::from_chars(pair.data(), pair.data() + pair.size(), code, 36).ptr - pair.data() == 2;
    if (!is_read || code > kLastEntry + 511) throw Error(coded<"sudokuwiki-cell">(pair));
    SavedCell& cell = cells.emplace_back();
    if (code > kLastEntry) {
      cell.notes = DigitSet::from_bits(code - kLastEntry);
    } else {
      (code > 9 ? cell.entry : cell.given) = static_cast<int>(code > 9 ? code - 9 : code);
    }
  }
  return record_of_saved_cells(cells, "a SudokuWiki link", boards);
}

// Each base-62 character is a digit in its units, and the blanks that follow in its tens.
Record read_short_exchange(std::string_view packed, BoardMaker& boards) {
  std::vector<SavedCell> cells;
  for (const char& symbol : packed.substr(0, std::size_t{2} * kPlainCells)) {
    const std::size_t code = kBase62.find(symbol);
    if (code >= 60) throw Error(coded<"sudoku-exchange-symbol">(std::string_view(&symbol, 1)));
    cells.push_back({.given = static_cast<int>(code % 10)});
    cells.resize(cells.size() + code / 10);
  }
  return record_of_saved_cells(cells, "a Sudoku Exchange link", boards);
}

// A jigsaw names each cell's region with a symbol. Other boards list the cells of each house, as in `0.1.4.5_2.3.6.7`.
std::vector<std::vector<int>> linked_houses(std::string_view link) {
  if (const auto names = parameter(link, "regions")) {
    if (!side_of_square(names->size())) throw Error(coded<"link-regions">());
    return regions_of({names->begin(), names->end()});
  }
  std::vector<std::vector<int>> houses;
  const std::string listed = parameter(link, "houses").value_or("");
  for (const std::string_view house : words(listed, "_")) {
    std::vector<int>& cells = houses.emplace_back();
    for (const std::string_view cell : split(house, '.')) {
      const std::optional<std::uint64_t> index = parse_whole_number(cell);
      if (!index || *index >= std::uint64_t{kMaxSize} * kMaxSize) throw Error(coded<"link-house-cell">(cell));
      cells.push_back(static_cast<int>(*index));
    }
  }
  return houses;
}

Record read_own_link(std::string_view link, std::string_view cells, BoardMaker& boards) {
  ReadOptions options = boards.options();
  const std::vector<std::vector<int>> houses = linked_houses(link);
  if (const auto box = parameter(link, "box")) options.box = parse_box(*box);
  if (const auto variant = parameter(link, "variant")) options.variant = parse_variant(*variant);
  if (!houses.empty()) options = {.box = BoxShape{1, static_cast<int>(houses.front().size())}};
  BoardMaker own_boards(options);
  Record record = read_linked_cells(cells, options == boards.options() ? boards : own_boards);
  LayoutPtr& layout = record.game.puzzle.layout;
  if (!houses.empty()) layout = with_houses(*layout, houses);
  if (const auto position = parameter(link, "position")) read_linked_position(*position, record.game);
  return record;
}

// Nothing if the link is only a mention, such as the source of a puzzle that follows.
std::function<Record()> reader_of_link(std::string_view link, BoardMaker& boards) {
  const auto refusal = [](const CodedMessage& cause) { return [cause]() -> Record { throw Error(cause); }; };
  if (contains(link, "SCv7_") || contains(link, "sudoku.coach/en/s/") || contains(link, "sudoku.coach/s/")) {
    return refusal(coded<"sudoku-coach-link">());
  }
  if (contains(link, "sudokupad.app/") || contains(link, "f-puzzles.com/?")) {
    return refusal(coded<"sudokupad-link">());
  }
  for (const std::string_view rule : {"killer", "jigsaw", "kenken", "kendoku", "sudokux", "windoku", "colour"}) {
    if (contains(link, "sudokuwiki") && contains(lower_case(before_any(link, "?")), rule) && contains(link, "=")) {
      return refusal(coded<"sudokuwiki-variant">(rule));
    }
  }
  if (auto cells = parameter(link, "bd")) {
    return [cells, &boards] {
      return cells->starts_with("S9B") ? read_sudokuwiki(cells->substr(3), boards) : read_linked_cells(*cells, boards);
    };
  }
  if (auto cells = parameter(link, "s"); cells && contains(link, "sudokuexchange")) {
    return [cells, &boards] {
      return cells->size() == kPlainCells ? read_linked_cells(*cells, boards) : read_short_exchange(*cells, boards);
    };
  }
  if (auto cells = parameter(link, "puzzle"); cells && contains(link, "#")) {
    return [link, cells, &boards] { return read_own_link(link, *cells, boards); };
  }
  for (const std::string_view part : words(link, "/?&#=")) {
    if (part.size() == kPlainCells && has_only(part, ".0123456789"))
      return [part, &boards] { return read_linked_cells(part, boards); };
  }
  return {};
}

}  // namespace

bool read_link(Reading& reading) {
  const TextLine& line = *reading.lines.peek();
  if (!has_any_of(line.ascii, "/=SC")) return false;
  const std::vector<std::string_view> parts = words(line.ascii, " \t\"<>()[]");
  for (const std::string_view part : parts) {
    std::function<Record()> read;
    if (contains(part, "://") || contains(part, "#puzzle=") || contains(part, "?bd=") || contains(part, "?s=") ||
        part.starts_with("SCv7_")) {
      read = reader_of_link(trim(part, ",;"), reading.boards);
    } else if (part.starts_with("S9B") && part.size() == 3 + 2 * kPlainCells) {
      read = [&] { return read_sudokuwiki(part.substr(3), reading.boards); };
    }
    if (read) {
      reading.add(Form::Tagged, line, read);
    } else if (parts.size() > 1 || !contains(part, "://") || contains(part, "solo.html#")) {
      continue;
    }
    reading.lines.skip(1);
    return true;
  }
  return false;
}

}  // namespace sudoku
