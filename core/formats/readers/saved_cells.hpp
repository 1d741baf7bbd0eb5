#pragma once

#include <string_view>
#include <vector>

#include "formats/board_maker.hpp"

namespace sudoku {

// A cell of a saved game, in the formats that know only 9×9.
struct SavedCell {
  int given = 0;
  int entry = 0;
  DigitSet notes = {};
};

// Throws an Error that names `format` unless there are 81 cells.
Record record_of_saved_cells(const std::vector<SavedCell>& cells, std::string_view format, BoardMaker& boards);

}  // namespace sudoku
