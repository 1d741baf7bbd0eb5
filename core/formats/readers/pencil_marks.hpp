#pragma once

#include <optional>
#include <vector>

#include "formats/board_maker.hpp"
#include "formats/line_source.hpp"

namespace sudoku {

struct PencilCell {
  DigitSet digits;
  bool is_entry = false;
  bool is_open = false;  // A lone digit in brackets is only a candidate.
};

// Row by row, for a whole board.
using PencilMarks = std::vector<PencilCell>;

// Pencil marks have no sign for a given. As in HoDoKu, a lone digit is one unless a peer still lists it as a candidate.
Record record_of_pencil_marks(const PencilMarks& cells, BoardMaker& boards, std::optional<BoxShape> drawn_box = {});

// The next lines are rows with a group of digits for each cell.
bool starts_pencil_grid(LineSource& lines);

}  // namespace sudoku
