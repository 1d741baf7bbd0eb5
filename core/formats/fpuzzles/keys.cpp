#include "formats/fpuzzles/keys.hpp"

#include <algorithm>

namespace sudoku::fpuzzles {

int usual_region(Cell cell, int size) {
  const BoxShape box = default_box(size);
  return cell.index() / size / box.rows * box.rows + cell.index() % size / box.columns;
}

std::vector<int> ratios_banned_by_negative(std::span<const Clue> clues) {
  std::vector<int> ratios;
  for (int ratio = 2; ratio <= kMaxSizeWithClues; ++ratio) {
    const auto shows_it = [ratio](const Clue& clue) {
      return clue.kind == ClueKind::Ratio && clue.value.value_or(2) == ratio;
    };
    if (std::any_of(clues.begin(), clues.end(), shows_it)) ratios.push_back(ratio);
  }
  if (ratios.empty()) ratios.push_back(2);
  return ratios;
}

}  // namespace sudoku::fpuzzles
