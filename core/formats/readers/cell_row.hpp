#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "board/unpacking.hpp"
#include "formats/alphabet.hpp"
#include "text/coded_message.hpp"

// Each function takes a line that has been folded to ASCII.
namespace sudoku {

// The cells on one line of text: a grid's row, or a whole puzzle.
struct CellRow {
  std::vector<Mark> marks;
  std::vector<int> columns;  // Of each mark, from 1.
  std::string fault;         // Why the line is not a run of cells, if it is not.
  int bad_cells = 0;
  int box_width = 0;  // The cells before the first inner bar of a frame, or 0.
  CodedMessage coded_fault = {};

  // It has cells, and not a character in any.
  bool has_only_empty_fields() const;
  // The released name of the same test.
  bool is_hollow() const { return has_only_empty_fields(); }

  static constexpr auto unpacked_fields() {
    return std::tuple(&CellRow::marks, &CellRow::columns, &CellRow::fault, &CellRow::bad_cells, &CellRow::box_width);
  }
};

// Reads symbols (`53..7`, `5 3 . | . 7`) or fields (`12 0 7`, `12,,7`), and drops frames, labels and comments.
CellRow read_cells(std::string_view text);

// The symbols of `part`, which lies within the line.
CellRow read_symbols(std::string_view line, std::string_view part);

// The line before any `#` or `//`.
std::string_view without_comment(std::string_view line);

// The line is empty, or a comment. A row of tabs is a row of a spreadsheet.
bool has_no_content(std::string_view line);

// The line is a horizontal rule of a frame, or could be: a row of dashes may also be a row of blanks.
bool looks_like_rule(std::string_view line);

}  // namespace sudoku
