#include <string_view>
#include <vector>

#include "formats/cell_row.hpp"
#include "formats/format_readers.hpp"
#include "formats/text.hpp"

// `:technique:digits:cells:deleted candidates:...`, always 9×9. The later fields describe a step and are not read.
namespace sudoku {
namespace {

constexpr std::size_t kCellCount = 81;
constexpr std::size_t kCellsField = 3;
constexpr std::size_t kDeletedField = 4;

// A `+` marks the next digit as the player's.
Game read_position(std::string_view cells, BoardMaker& boards) {
  std::vector<int> givens;
  std::vector<int> entries;
  for (std::size_t at = 0; at < cells.size(); ++at) {
    const bool is_entry = cells[at] == '+' && at + 1 < cells.size();
    if (is_entry) ++at;
    const std::optional<int> number = read_symbol(cells[at]);
    if (!number) throw Error(in_quotes(cells.substr(at, 1)) + " is not a digit or a blank");
    givens.push_back(is_entry ? 0 : *number);
    entries.push_back(is_entry ? *number : 0);
  }
  if (givens.size() != kCellCount) throw Error("a HoDoKu line has 81 cells, not " + std::to_string(givens.size()));
  return {make_puzzle(givens, boards), make_puzzle(entries, boards).givens};
}

Candidate read_candidate(std::string_view triple, const Layout& layout) {
  if (triple.size() != 3 || triple.find_first_not_of("123456789") != std::string_view::npos) {
    throw Error("the deleted candidate " + in_quotes(triple) + " is not a digit, a row and a column, each from 1 to 9");
  }
  return {layout.cell_at(triple[1] - '1', triple[2] - '1'), digit_numbered(triple[0] - '0')};
}

}  // namespace

std::optional<Game> read_hodoku_line(LineSource& lines, BoardMaker& boards) {
  const std::string_view start = trim(lines.peek()->text);
  if (!start.starts_with(':') || looks_like_rule(start)) return std::nullopt;

  const TextLine line = lines.take();
  return blaming(line, [&] {
    const std::vector<std::string_view> fields = split(line.text, ':');
    if (fields.size() <= kDeletedField) throw Error("a HoDoKu line reads :technique:digits:cells:deleted candidates:");
    Game game = read_position(trim(fields[kCellsField]), boards);
    for (const std::string_view triple : words(fields[kDeletedField])) {
      game.eliminated.push_back(read_candidate(triple, *game.puzzle.layout));
    }
    return game;
  });
}

}  // namespace sudoku
