#include "lab/recorder.hpp"

#include <utility>

namespace sudoku::lab {

void Recorder::add(Frame frame) {
  const std::vector<CellState> before = std::exchange(board_, std::exchange(frame.changes, {}));
  for (const CellState& state : board_) {
    if (before.empty() || state != before[state.cell.index()]) frame.changes.push_back(state);
  }
  kept_cells_ += frame.changes.size();
  frames_.push_back(std::move(frame));
}

}  // namespace sudoku::lab
