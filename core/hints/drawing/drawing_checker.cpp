#include "hints/drawing/drawing_checker.hpp"

#include "hints/well_formed.hpp"

namespace sudoku {

DrawingFault fault_in_drawing(const Position& position, const Step& step, Budget& budget) {
  for (const MarkedHouse& marked : step.houses) {
    if (!in_range(marked.house, position.layout().house_count())) return "a marked house is not on the board";
  }
  if (const DrawingFault fault = fault_in_groups(position, step)) return fault;
  if (const DrawingFault fault = fault_in_links(position, step, budget)) return fault;
  return fault_in_branches(position, step, budget);
}

}  // namespace sudoku
