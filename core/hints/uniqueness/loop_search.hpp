#pragma once

#include <array>
#include <functional>
#include <vector>

#include "hints/sink.hpp"

namespace sudoku {

// Finds deadly patterns on two digits: cells of two colours such that every house holds one of each, or none. Going by
// houses, and not by rows and columns, keeps it right on boards with diagonals, windows or irregular boxes.
class LoopSearch {
 public:
  using Visit = std::function<void(const std::vector<DeadlyCell>&)>;

  struct Limits {
    int fewest_cells;
    int most_cells;
    int most_roof_cells;  // More are allowed while they all have the same one extra digit.
  };

  LoopSearch(const Position& position, Limits limits, StepSink& sink, Visit visit);

  // The patterns that have `start` in the first colour, and take each colour's other cells from its pool.
  void run(Cell start, DigitSet pair, const std::array<CellSet, 2>& pools);

 private:
  void add(Cell cell, int color, int roof_cells, DigitSet extras);
  void complete(int roof_cells, DigitSet extras);

  const Position& position_;
  Limits limits_;
  StepSink& sink_;
  Visit visit_;
  DigitSet pair_;
  const std::array<CellSet, 2>* pools_ = nullptr;
  std::vector<DeadlyCell> cells_;
  IdMap<House, int> colors_in_;  // A bit for each colour.
};

}  // namespace sudoku
