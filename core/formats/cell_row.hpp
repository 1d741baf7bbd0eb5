#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sudoku {

// With `1-9A-Z`. Larger boards are written in numbers.
inline constexpr int kMostSymbols = 35;

// The cells on one line of text: a grid's row, or a whole puzzle.
struct CellRow {
  // X is a blank on boards too small to have it as a digit, so it waits for the size.
  static constexpr int kLetterX = -1;

  std::vector<int> numbers;  // 0 for a blank.
  std::string fault;         // Why the line is not a run of cells, if it is not.
};

// Reads symbols (`53..7`, `5 3 . | . 7`) or numbers (`12 0 7`, `12,0,7`), and drops frames and comments.
CellRow read_cells(std::string_view text);

// One cell's number or CellRow::kLetterX.
std::optional<int> read_symbol(char symbol);

// The text is empty, or a comment after `#` or `//`.
bool has_no_content(std::string_view text);

// The text is a horizontal rule of a frame, or could be: a row of dashes may also be a row of blanks.
bool looks_like_rule(std::string_view text);

// The side of a board with this many cells, if it is one that text can hold.
std::optional<int> side_of_square(std::size_t cell_count);

}  // namespace sudoku
