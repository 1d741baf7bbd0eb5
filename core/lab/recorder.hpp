#pragma once

#include <optional>
#include <vector>

#include "board/grid.hpp"

namespace sudoku::lab {

struct CellState {
  Cell cell;
  int number = 0;  // 0 for an open cell.
  DigitSet candidates = {};

  bool operator==(const CellState&) const = default;
};

enum class FrameKind { Start, Try, Fail, Learn, Repair, Solution };

// The board after one event of a search; wasm/src/lab/types.ts describes the fields.
struct Frame {
  FrameKind kind;
  int depth = 0;
  std::optional<Candidate> choice = {};
  CellSet faults = {};
  std::vector<CellState> changes = {};
};

// Keeps the first frames of a search, each with only the cells that differ from the one before.
class Recorder {
 public:
  explicit Recorder(int capacity = 0) : capacity_(capacity) {}

  // `describe` returns the frame with every cell among its changes. It is called only while there is room.
  template <class Describe>
  void record(const Describe& describe) {
    truncated_ = std::ssize(frames_) == capacity_ || kept_cells_ > kMostCells;
    if (!truncated_) add(describe());
  }

  const std::vector<Frame>& frames() const { return frames_; }
  bool truncated() const { return truncated_; }

 private:
  // On a large board one frame can change hundreds of cells.
  static constexpr std::size_t kMostCells = 200'000;

  void add(Frame frame);

  int capacity_;
  bool truncated_ = false;
  std::size_t kept_cells_ = 0;
  std::vector<Frame> frames_;
  std::vector<CellState> board_;
};

}  // namespace sudoku::lab
