#include <algorithm>

#include "formats/readers/grid_rows.hpp"
#include "formats/readers/readers.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"

// A row on each line: plain, spaced or framed, or the fields of a spreadsheet.
namespace sudoku {
namespace {

// `1 2 3 ...` or `A B C ...` over the columns.
bool numbers_the_columns(const std::vector<Mark>& marks) {
  return std::adjacent_find(marks.begin(), marks.end(), [](Mark left, Mark right) { return right != left + 1; }) ==
         marks.end();
}

// A number, a date or a ruler reads as cells. It is a heading if a whole grid follows that it is no part of.
bool starts_with_heading(LineSource& lines, const GridRows& grid) {
  if (grid.is_square()) return false;
  const GridRow& first = grid.rows.front();
  const GridRows below = peek_grid(lines, first.ahead + 1);
  if (!below.is_square()) return false;
  if (first.width() == below.size) return numbers_the_columns(first.cells.marks) || !first.cells.fault.empty();
  // A first row with a slip looks much the same if another grid follows its own without a break.
  const bool is_off_by_one = first.width() + 1 == below.size || first.width() == below.size + 1;
  return !is_off_by_one || grid.rows.size() == 1 || (grid.rows.size() == below.size + 1 && !side_of_square(below.size));
}

std::optional<BoxShape> drawn_box(const GridRows& grid) {
  const int size = static_cast<int>(grid.size);
  const auto divides = [size](int side) { return side > 1 && side < size && size % side == 0; };
  const int width = grid.rows.front().cells.box_width;
  const auto has_same_box_width = [width](const GridRow& row) { return row.cells.box_width == width; };
  if (divides(width) && std::all_of(grid.rows.begin(), grid.rows.end(), has_same_box_width))
    return BoxShape{size / width, width};
  const auto has_rule_above = [](const GridRow& row) { return row.rules_above > 0; };
  const int height =
      static_cast<int>(std::find_if(grid.rows.begin() + 1, grid.rows.end(), has_rule_above) - grid.rows.begin());
  return divides(height) ? std::optional(BoxShape{height, size / height}) : std::nullopt;
}

void require_square(LineSource& lines, const GridRows& grid) {
  for (const GridRow& row : grid.rows) {
    const std::int64_t line = lines.peek(row.ahead)->number;
    if (!row.cells.fault.empty()) throw PlacedError(row.cells.coded_fault.at_line(line));
    if (grid.rows.size() == 1) throw PlacedError(coded<"lone-row">(line, row.width()));
    if (row.width() != grid.size) throw PlacedError(coded<"row-length">(line, row.width(), grid.size));
  }
  const std::int64_t first_line = lines.peek(grid.rows.front().ahead)->number;
  if (grid.rows.size() != grid.size) throw PlacedError(coded<"row-count">(first_line, grid.rows.size(), grid.size));
  if (!side_of_square(grid.size * grid.size)) throw PlacedError(coded<"grid-size">(first_line, grid.rows.size()));
}

// A long run of dashes is passed over at once, since each would start the same search for rows again.
std::size_t plain_rules_ahead(LineSource& lines, const GridRows& grid) {
  const std::size_t end = grid.rows.empty() ? grid.lines_searched : grid.rows.front().ahead;
  std::size_t count = 0;
  while (count < end && !has_any_of(lines.peek(count)->ascii, "*#")) ++count;
  return count;
}

Record record_of_grid(Reading& reading, const GridRows& grid) {
  require_square(reading.lines, grid);
  std::vector<Mark> marks;
  for (const GridRow& row : grid.rows) marks.insert(marks.end(), row.cells.marks.begin(), row.cells.marks.end());
  try {
    return reading.boards.make(marks, drawn_box(grid));
  } catch (const BadCell& bad) {
    const GridRow& row = grid.rows[bad.cell() / grid.size];
    const int column = row.cells.columns[bad.cell() % grid.size];
    throw PlacedError(bad.coded_message().at_line(reading.lines.peek(row.ahead)->number).at_column(column));
  }
}

}  // namespace

void read_grid(Reading& reading) {
  LineSource& lines = reading.lines;
  const std::string_view top = trim(lines.peek()->ascii);
  // Simple Sudoku's frame. Its clipboard holds up to three stages of one game.
  if (top.starts_with("*--")) reading.in_state_section = true;
  // The top of a frame says nothing more, but dashes alone may be a first row of blanks.
  const bool is_rule = looks_like_rule(top);
  const GridRows grid = is_rule && !has_only(top, "-| ") ? GridRows() : peek_grid(lines, 0);
  const auto is_empty_row = [](const GridRow& row) { return row.cells.has_only_empty_fields(); };
  const bool is_margin = std::all_of(grid.rows.begin(), grid.rows.end(), is_empty_row);
  if (is_margin || (is_rule && grid.rows.front().ahead > 0)) {
    reading.follows_line = false;
    return lines.skip(std::max<std::size_t>(plain_rules_ahead(lines, grid), 1));
  }

  const std::size_t first = grid.rows.front().ahead;
  if (starts_with_heading(lines, grid)) {
    if (reading.title.empty() && !numbers_the_columns(grid.rows.front().cells.marks))
      reading.title = to_title(lines.peek(first)->text);
    return lines.skip(first + 1);
  }
  reading.add(reading.in_state_section ? Form::StateGrid : Form::Grid, *lines.peek(first),
              [&] { return record_of_grid(reading, grid); });
  lines.skip(grid.rows.back().ahead + 1);
}

}  // namespace sudoku
