#include "formats/readers/saved_cells.hpp"

#include "formats/plain/plain_line.hpp"
#include "text/coded.hpp"

namespace sudoku {

Record record_of_saved_cells(const std::vector<SavedCell>& cells, std::string_view format, BoardMaker& boards) {
  if (cells.size() != kPlainCells) throw Error(coded<"saved-cell-count">(format, cells.size()));
  std::vector<Mark> givens;
  std::vector<Mark> entries;
  IdMap<Cell, DigitSet> notes(kPlainCells);
  bool has_notes = false;
  for (const SavedCell& cell : cells) {
    if (cell.given == 0) notes[Cell(static_cast<int>(givens.size()))] = cell.notes;
    has_notes = has_notes || cell.notes.any();
    givens.push_back(cell.given);
    entries.push_back(cell.entry);
  }
  Record record = boards.make(givens, {}, Alphabet::Standard);
  record.game.entries = grid_of_marks(entries, Alphabet::Standard, kPlainSize);
  if (has_notes) record.game.notes = notes;
  return record;
}

}  // namespace sudoku
