#include "formats/readers/cell_row.hpp"
#include "formats/readers/readers.hpp"
#include "formats/readers/saved_cells.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"

// `:technique:digits:cells:deleted candidates:...`, always 9×9. The later fields describe a step and are not read.
namespace sudoku {
namespace {

constexpr std::size_t kCellsField = 3;
constexpr std::size_t kDeletedField = 4;

// A `+` marks the next digit as the player's.
std::vector<SavedCell> read_position(std::string_view text) {
  std::vector<SavedCell> cells;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_entry = text[at] == '+' && at + 1 < text.size();
    if (is_entry) ++at;
    const std::optional<Mark> mark = read_mark(text[at]);
    if (!mark) throw Error(coded<"bad-symbol">(text.substr(at, 1)));
    cells.push_back(is_entry ? SavedCell{.entry = *mark} : SavedCell{.given = *mark});
  }
  return cells;
}

Candidate read_candidate(std::string_view triple, const Layout& layout) {
  if (triple.size() != 3 || !has_only(triple, "123456789")) {
    throw Error(coded<"hodoku-candidate">(triple));
  }
  return {layout.cell_at(triple[1] - '1', triple[2] - '1'), digit_numbered(triple[0] - '0')};
}

}  // namespace

bool read_hodoku_line(Reading& reading) {
  const std::string_view start = trim(reading.lines.peek()->ascii, " \t\"");
  if (!start.starts_with(':') || looks_like_rule(start)) return false;

  const TextLine line = reading.lines.take();
  reading.add(Form::Tagged, line, [&] {
    const std::vector<std::string_view> fields = split(line.ascii, ':');
    if (fields.size() <= kDeletedField) throw Error(coded<"hodoku-fields">());
    Record record = record_of_saved_cells(read_position(trim(fields[kCellsField])), "a HoDoKu line", reading.boards);
    for (const std::string_view triple : words(fields[kDeletedField])) {
      record.game.eliminated.push_back(read_candidate(triple, *record.game.puzzle.layout));
    }
    return record;
  });
  return true;
}

}  // namespace sudoku
