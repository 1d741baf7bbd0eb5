#include "formats/readers/grid_rows.hpp"

#include <algorithm>
#include <utility>

#include "formats/readers/readers.hpp"
#include "text/text.hpp"

namespace sudoku {
namespace {

// Bounds the search for a grid's rows, whatever stands between them.
constexpr std::size_t kMostLinesSearched = std::size_t{8} * kMaxSize;

bool starts_other_record(const TextLine& line, const CellRow& cells) {
  const std::string_view text = trim(line.ascii);
  return line.too_long || cells.marks.size() > kMaxSize + 1 || text.starts_with("{\"") || text.starts_with('<') ||
         contains(text, ":") || is_prose(text);
}

// The first rows vote, so that a slip in the very first is blamed on that row and not on all the others.
std::size_t agreed_width(const std::vector<GridRow>& rows) {
  if (rows.size() < 3 || rows[1].width() != rows[2].width() || rows[1].after_gap) return rows[0].width();
  // If the next lines may be whole puzzles, the first is a broken one of those.
  const std::optional<int> side = side_of_square(rows[1].width());
  const auto fits_smaller_board = [&](const GridRow& row) {
    return *std::max_element(row.cells.marks.begin(), row.cells.marks.end()) <= *side;
  };
  return side && (fits_smaller_board(rows[1]) || fits_smaller_board(rows[2])) ? rows[0].width() : rows[1].width();
}

// Gaps may set off bands of equal height. Any other gap ends the grid, so that a grid with a missing row does not
// borrow one from the next. So does a line that may be a whole puzzle.
bool ends_grid(const GridRows& grid, const GridRow& row) {
  const std::size_t index = grid.rows.size();
  if (index >= grid.size) return row.after_gap || row.rules_above > 1 || row.width() != grid.size;
  if (row.width() != grid.size && side_of_square(row.width())) return true;
  if (row.rules_above > 1 && index > 1) return true;
  if (!row.after_gap) return false;
  const auto first_gap =
      std::find_if(grid.rows.begin() + 1, grid.rows.end(), [](const GridRow& each) { return each.after_gap; });
  const auto band_height = static_cast<std::size_t>(first_gap - grid.rows.begin());
  return grid.size % band_height != 0 || index % band_height != 0;
}

// With `dashes_are_blanks`, a rule with a dash for each cell is a row. A size of 0 asks for the first three rows.
GridRows peek_rows(LineSource& lines, std::size_t first, std::size_t size, bool dashes_are_blanks) {
  GridRows grid{.size = size};
  bool after_gap = false;
  int rules = 0;
  const std::size_t most_rows = size == 0 ? 3 : 2 * size;
  for (std::size_t ahead = first; grid.rows.size() < most_rows && ahead < kMostLinesSearched; ++ahead) {
    const TextLine* line = lines.peek(ahead);
    if (line == nullptr || line->too_long) break;
    if (has_no_content(line->ascii)) {
      after_gap = true;
      continue;
    }
    CellRow cells = read_cells(line->ascii);
    const bool is_row_of_dashes = dashes_are_blanks && cells.fault.empty() && cells.marks.size() == size;
    if (cells.marks.empty() || (looks_like_rule(line->ascii) && !is_row_of_dashes)) {
      ++rules;
      grid.lines_searched = ahead + 1;
      continue;
    }
    if (ahead > 0 && starts_other_record(*line, cells)) break;
    GridRow row{ahead, std::move(cells), std::exchange(after_gap, false), std::exchange(rules, 0)};
    if (size > 0 && !grid.rows.empty() && ends_grid(grid, row)) break;
    grid.rows.push_back(std::move(row));
  }
  return grid;
}

bool is_empty_table_row(const GridRow& row) {
  return row.cells.has_only_empty_fields();
}

// Empty columns beside a table that is wider than it is tall.
void drop_side_margins(GridRows& grid) {
  std::vector<GridRow>& rows = grid.rows;
  const auto top = std::find_if_not(rows.begin(), rows.end(), is_empty_table_row);
  const auto bottom = std::find_if_not(rows.rbegin(), rows.rend(), is_empty_table_row).base();
  if (top >= bottom || static_cast<std::size_t>(bottom - top) >= grid.size) return;
  const auto height = static_cast<std::size_t>(bottom - top);
  const auto is_margin = [&](std::size_t column) {
    return std::all_of(rows.begin(), rows.end(), [&](const GridRow& row) {
      return row.width() == grid.size && row.cells.marks[column] == kEmptyField;
    });
  };
  std::size_t left = 0;
  std::size_t right = grid.size;
  while (right > 0 && is_margin(right - 1)) --right;
  while (left < right && is_margin(left)) ++left;
  if (right - left != height && (left > 0 || right > height)) return;
  // A square table is a board with some empty lines, unless a board of a more usual size lies within it.
  const bool is_usual = default_box(static_cast<int>(height)).rows == default_box(static_cast<int>(height)).columns;
  if (rows.size() == grid.size && !is_usual) return;
  for (const GridRow& row : rows) {
    for (const Mark mark : row.cells.marks) {
      if (mark < kLetterA && std::cmp_greater(mark, height)) return;
    }
  }
  for (GridRow& row : rows) {
    for (std::vector<int>* items : {&row.cells.marks, &row.cells.columns}) {
      items->resize(left + height);
      items->erase(items->begin(), items->begin() + static_cast<std::ptrdiff_t>(left));
    }
  }
  grid.size = height;
}

// Empty rows around or between the rows of a table that has more than it needs.
void drop_empty_rows(GridRows& grid) {
  std::vector<GridRow>& rows = grid.rows;
  const auto size = static_cast<std::ptrdiff_t>(grid.size);
  if (std::ssize(rows) <= size) return;
  const auto top = std::find_if_not(rows.begin(), rows.end(), is_empty_table_row);
  const auto bottom = std::find_if_not(rows.rbegin(), rows.rend(), is_empty_table_row).base();
  const bool has_unbroken_grid = rows.end() - top >= size && std::none_of(top, top + size, is_empty_table_row) &&
                                 (rows.end() - top == size || is_empty_table_row(top[size]));
  if (has_unbroken_grid || bottom - top == size || (top == rows.begin() && bottom - top < size)) {
    rows.erase(rows.begin(), top);
    rows.resize(grid.size);
  } else if (std::ssize(rows) - std::count_if(rows.begin(), rows.end(), is_empty_table_row) == size) {
    std::erase_if(rows, is_empty_table_row);
  } else if (std::ssize(rows) == 2 * size) {
    rows.resize(grid.size);  // The next grid follows without a break.
  }
}

}  // namespace

bool GridRows::is_square() const {
  return size >= 4 && rows.size() == size &&
         std::all_of(rows.begin(), rows.end(), [&](const GridRow& row) { return row.width() == size; });
}

GridRows peek_grid(LineSource& lines, std::size_t ahead) {
  GridRows start = peek_rows(lines, ahead, 0, false);
  if (start.rows.empty()) return start;
  const std::size_t size = agreed_width(start.rows);
  GridRows grid = peek_rows(lines, ahead, size, false);
  const auto has_dash = [&](const GridRow& row) {
    return contains(without_comment(lines.peek(row.ahead)->ascii), "-");
  };
  if (grid.rows.size() != size && std::any_of(grid.rows.begin(), grid.rows.end(), has_dash)) {
    grid = peek_rows(lines, ahead, size, true);
  }
  drop_side_margins(grid);
  drop_empty_rows(grid);
  return grid;
}

}  // namespace sudoku
