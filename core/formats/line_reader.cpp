#include <algorithm>

#include "formats/cell_row.hpp"
#include "formats/format_readers.hpp"

namespace sudoku {
namespace {

// Sixteen cells are a 4×4 puzzle or a row of a 16×16 grid. It is a grid if digits above 4 turn up in two rows, since
// one such row is more likely a slip in a collection.
bool starts_grid(LineSource& lines, std::size_t width, int small_size) {
  int rows_with_large_digits = 0;
  for (std::size_t ahead = 0; ahead < 2 * width && rows_with_large_digits < 2; ++ahead) {
    const TextLine* line = lines.peek(ahead);
    if (line == nullptr) break;
    if (has_no_content(line->text) || looks_like_rule(line->text)) continue;
    const std::vector<int> numbers = read_cells(line->text).numbers;
    if (numbers.size() != width) break;
    if (*std::max_element(numbers.begin(), numbers.end()) > small_size) ++rows_with_large_digits;
  }
  return rows_with_large_digits == 2;
}

bool is_whole_puzzle(LineSource& lines, std::size_t cell_count, const ReadOptions& options) {
  if (cell_count > kMaxSize) return true;
  const std::optional<int> size = side_of_square(cell_count);
  if (!size) return false;
  if (options.box) return options.box->rows * options.box->columns != static_cast<int>(cell_count);
  return !starts_grid(lines, cell_count, *size);
}

}  // namespace

std::optional<Game> read_puzzle_line(LineSource& lines, BoardMaker& boards) {
  const std::vector<int> numbers = read_cells(lines.peek()->text).numbers;
  if (!is_whole_puzzle(lines, numbers.size(), boards.options()) || looks_like_rule(lines.peek()->text)) {
    return std::nullopt;
  }
  return Game{blaming(lines.take(), [&] { return make_puzzle(numbers, boards); })};
}

}  // namespace sudoku
