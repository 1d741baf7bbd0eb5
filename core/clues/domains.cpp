#include "clues/domains.hpp"

namespace sudoku {

bool ClueDomains::must_hold(std::span<const Cell> cells, unsigned digits) {
  for (; digits != 0; digits &= digits - 1) {
    const unsigned digit = digits & ~(digits - 1);
    std::array<Cell, kMaxSizeWithClues + 1> places;
    std::size_t count = 0;
    for (const Cell cell : cells) {
      places[count] = cell;
      count += ((*this)[cell] & digit) != 0 ? 1 : 0;
    }
    if (count == 0) return false;
    if (count == 1) {
      keep(places[0], digit);
    } else if (reach_ != nullptr) {
      CellSet seen = reach_->peers(places[0]);
      for (const Cell place : std::span(places).subspan(1, count - 1)) seen &= reach_->peers(place);
      for (const Cell cell : seen) {
        if (!keep(cell, ~digit)) return false;
      }
    }
  }
  return true;
}

}  // namespace sudoku
