#pragma once

#include <string_view>

#include "formats/readers/reading.hpp"

// The readers that PuzzleReader tries in turn, on input that has a line left. If the text is not in its format, a
// reader takes no line and returns false. Otherwise it takes at least one, and adds what it finds in them.
namespace sudoku {

bool read_unreadable(Reading& reading);
bool read_comment(Reading& reading);
bool read_json(Reading& reading);
bool read_opensudoku(Reading& reading);
bool read_hodoku_line(Reading& reading);
bool read_fpuzzles_link(Reading& reading);
bool read_jsudoku(Reading& reading);
bool read_link(Reading& reading);
bool read_tatham_id(Reading& reading);
bool read_latin_square(Reading& reading);
bool read_puzzle_line(Reading& reading);
bool read_prose(Reading& reading);
bool read_pencil_grid(Reading& reading);
// The last resort, which takes any line.
void read_grid(Reading& reading);

// The folded line is words, such as a title or the names of columns, and not cells.
bool is_prose(std::string_view line);

}  // namespace sudoku
