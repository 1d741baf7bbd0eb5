#include <algorithm>
#include <utility>
#include <vector>

#include "formats/cell_row.hpp"
#include "formats/format_readers.hpp"
#include "formats/text.hpp"

namespace sudoku {
namespace {

// Bounds the search for a grid's rows, whatever stands between them.
constexpr std::size_t kMostLines = std::size_t{8} * kMaxSize;

struct GridRow {
  std::size_t ahead;  // Its place among the lines that are still to be taken.
  CellRow cells;
  bool after_gap;  // An empty line or a comment stands above it.

  std::size_t width() const { return cells.numbers.size(); }
};

bool starts_other_record(const TextLine& line, const CellRow& cells) {
  const std::string_view text = trim(line.text);
  return line.too_long || cells.numbers.size() > kMaxSize || text.starts_with('{') || text.starts_with(':');
}

// The next `count` rows or fewer, without taking them. Dashes for exactly `blank_width` cells are a row, not a rule.
std::vector<GridRow> peek_rows(LineSource& lines, std::size_t count, std::optional<std::size_t> blank_width = {}) {
  std::vector<GridRow> rows;
  bool after_gap = false;
  for (std::size_t ahead = 0; rows.size() < count && ahead < kMostLines && lines.peek(ahead) != nullptr; ++ahead) {
    const TextLine& line = *lines.peek(ahead);
    if (has_no_content(line.text)) {
      after_gap = true;
      continue;
    }
    CellRow cells = read_cells(line.text);
    if (looks_like_rule(line.text) && cells.numbers.size() != blank_width) continue;
    if (ahead > 0 && starts_other_record(line, cells)) break;
    rows.push_back({ahead, std::move(cells), std::exchange(after_gap, false)});
  }
  return rows;
}

// The first rows vote, so that a slip in the very first is blamed on that row and not on all the others.
std::size_t agreed_width(const std::vector<GridRow>& rows) {
  if (rows.size() < 3 || rows[1].width() != rows[2].width() || rows[1].after_gap) return rows[0].width();
  // If the next lines may be whole puzzles, the first is a broken one of those.
  return side_of_square(rows[1].width()) ? rows[0].width() : rows[1].width();
}

// Gaps may set off bands of equal height. Any other gap ends the grid, so that a grid with a missing row does not
// borrow one from the next. So does a line that may be a whole puzzle.
void drop_rows_of_next_record(std::vector<GridRow>& rows, std::size_t size) {
  std::size_t band_height = 0;
  for (std::size_t index = 1; index < rows.size(); ++index) {
    const GridRow& row = rows[index];
    if (row.after_gap && band_height == 0) band_height = index;
    const bool is_odd_gap = row.after_gap && (size % band_height != 0 || index % band_height != 0);
    if (is_odd_gap || (row.width() != size && side_of_square(row.width()))) rows.resize(index);
  }
}

std::vector<GridRow> find_rows(LineSource& lines, std::size_t& size) {
  std::vector<GridRow> rows = peek_rows(lines, 3);
  if (rows.empty()) return rows;
  size = agreed_width(rows);
  const bool dash_is_blank = std::any_of(rows.begin(), rows.end(), [&](const GridRow& row) {
    return before_any(lines.peek(row.ahead)->text, "#/").find('-') != std::string_view::npos;
  });
  rows = peek_rows(lines, std::max<std::size_t>(size, 1), dash_is_blank ? std::optional(size) : std::nullopt);
  drop_rows_of_next_record(rows, size);
  return rows;
}

void require_square(const std::vector<GridRow>& rows, const std::vector<TextLine>& taken, std::size_t size) {
  for (const GridRow& row : rows) {
    const std::string name = taken[row.ahead].name();
    if (!row.cells.fault.empty()) throw Error(name + ", " + row.cells.fault);
    if (rows.size() == 1) throw Error(name + " has " + counted(row.width(), "cell") + ", which is not a whole puzzle");
    if (row.width() != size) {
      throw Error(name + " has " + counted(row.width(), "cell") + ", expected " + std::to_string(size));
    }
  }
  const std::string start = taken[rows.front().ahead].name() + " starts a grid of " + counted(rows.size(), "row");
  if (rows.size() != size) throw Error(start + ", expected " + std::to_string(size));
  if (!side_of_square(size * size)) throw Error(start + ", but boards run from 4x4 to 64x64");
}

}  // namespace

std::optional<Game> read_grid(LineSource& lines, BoardMaker& boards) {
  std::size_t size = 0;
  const std::vector<GridRow> rows = find_rows(lines, size);
  // The bottom of a frame must not start a grid of its own, nor claim the lines that follow.
  const bool is_stray_rule = rows.empty() || (rows.front().ahead > 0 && rows.front().after_gap);
  if (is_stray_rule) {
    lines.take();
    return std::nullopt;
  }

  std::vector<TextLine> taken;
  while (taken.size() <= rows.back().ahead) taken.push_back(lines.take());
  require_square(rows, taken, size);

  const LayoutPtr layout = blaming(taken[rows.front().ahead], [&] { return boards.layout(static_cast<int>(size)); });
  Grid givens(layout->cell_count());
  for (int index = 0; index < layout->size(); ++index) {
    const GridRow& row = rows[index];
    blaming(taken[row.ahead], [&] { fill_cells(*layout, row.cells.numbers, layout->cell_at(index, 0), givens); });
  }
  return Game{{layout, std::move(givens)}};
}

}  // namespace sudoku
