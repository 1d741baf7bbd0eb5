#include "formats/cell_row.hpp"

#include <algorithm>

#include "board/layout.hpp"
#include "formats/text.hpp"

namespace sudoku {
namespace {

// Below 4×4, a whole puzzle could not be told from a row.
constexpr int kSmallestSide = 4;
constexpr int kFewestCells = kSmallestSide * kSmallestSide;
constexpr char kForeign = '\x7F';

// One byte for each character, so that an offset is a column. Frames become bars and dashes.
std::string to_ascii(std::string_view text) {
  std::string ascii;
  ascii.reserve(text.size());
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at++);
    if ((rest.front() & 0x80) == 0) {
      ascii += rest.front();
      continue;
    }
    while (at < text.size() && (text[at] & 0xC0) == 0x80) ++at;
    if (rest.starts_with("·")) {
      ascii += '.';
    } else if (rest.starts_with("\u00A0")) {
      ascii += ' ';
    } else if (rest.starts_with("│") || rest.starts_with("┃") || rest.starts_with("║")) {
      ascii += '|';
    } else {
      const bool draws_box = rest.starts_with("\xE2\x94") || rest.starts_with("\xE2\x95");
      ascii += draws_box ? '=' : kForeign;
    }
  }
  return ascii;
}

std::string_view without_comment(std::string_view text) {
  return text.substr(0, std::min(text.find('#'), text.find("//")));
}

std::optional<int> read_field(std::string_view field) {
  if (field.empty()) return 0;
  if (field.size() == 1) return read_symbol(field.front());
  if (field.size() == 2) return parse_whole_number(field);
  return std::nullopt;
}

// `part` lies within `line`.
CellRow fault_at(std::string_view line, std::string_view part) {
  const std::string what = part.front() == kForeign ? "this character" : in_quotes(part);
  return {{}, "column " + std::to_string(part.data() - line.data() + 1) + ": " + what + " is not a digit or a blank"};
}

CellRow read_fields(std::string_view line, const std::vector<std::string_view>& fields) {
  CellRow row;
  for (const std::string_view field : fields) {
    const std::optional<int> number = read_field(trim(field));
    if (!number) return fault_at(line, trim(field));
    row.numbers.push_back(*number);
  }
  return row;
}

CellRow read_symbols(std::string_view line, std::string_view symbols) {
  CellRow row;
  row.numbers.reserve(symbols.size());
  for (const char& symbol : symbols) {
    if (symbol == ' ' || symbol == '\t') continue;
    const std::optional<int> number = read_symbol(symbol);
    if (!number) return fault_at(line, {&symbol, 1});
    row.numbers.push_back(*number);
  }
  return row;
}

// "10 12" is two cells in a long row of numbers, and four in a 4×4 row written box by box.
bool are_numbers(const std::vector<std::string_view>& fields) {
  return fields.size() >= 10 && std::all_of(fields.begin(), fields.end(),
                                            [](std::string_view field) { return read_field(field).has_value(); });
}

// Spaces can be blanks only where the length proves it, which is a convention of 9×9 lines alone.
bool has_spaces_for_blanks(std::string_view line) {
  return line.size() == 81 && line.find_first_not_of("123456789 ") == std::string_view::npos &&
         line.find("  ") != std::string_view::npos;
}

}  // namespace

std::optional<int> read_symbol(char symbol) {
  if (symbol >= '0' && symbol <= '9') return symbol - '0';
  if (symbol == '.' || symbol == '_' || symbol == '-' || symbol == '*') return 0;
  if (symbol == 'x' || symbol == 'X') return CellRow::kLetterX;
  if (symbol >= 'A' && symbol <= 'Z') return symbol - 'A' + 10;
  if (symbol >= 'a' && symbol <= 'z') return symbol - 'a' + 10;
  return std::nullopt;
}

CellRow read_cells(std::string_view text) {
  std::string line = to_ascii(without_comment(text));
  if (has_spaces_for_blanks(line)) std::replace(line.begin(), line.end(), ' ', '.');

  // What follows an unbroken run of cells, or of numbers and commas, is a rating or a remark.
  const std::string_view first_word = before_any(trim(line), kSpaces);
  const std::string_view run = before_any(first_word, ",;");
  if (run.size() >= kFewestCells && run.find('|') == std::string_view::npos) return read_symbols(line, run);
  if (std::count(first_word.begin(), first_word.end(), ',') >= kFewestCells - 1) {
    return read_fields(line, split(first_word, ','));
  }

  std::replace(line.begin(), line.end(), '|', ' ');
  if (line.find(',') != std::string::npos) return read_fields(line, split(line, ','));
  const std::vector<std::string_view> fields = words(line);
  return are_numbers(fields) ? read_fields(line, fields) : read_symbols(line, line);
}

bool has_no_content(std::string_view text) {
  return trim(without_comment(text)).empty();
}

bool looks_like_rule(std::string_view text) {
  const std::string line = to_ascii(without_comment(text));
  const bool has_stroke = line.find("--") != std::string::npos || line.find("==") != std::string::npos ||
                          line.find('+') != std::string::npos;
  return has_stroke && line.find_first_not_of("-=+|*.:' \t") == std::string::npos;
}

std::optional<int> side_of_square(std::size_t cell_count) {
  for (std::size_t side = kSmallestSide; side <= kMaxSize && side * side <= cell_count; ++side) {
    if (side * side == cell_count) return side;
  }
  return std::nullopt;
}

}  // namespace sudoku
