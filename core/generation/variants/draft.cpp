#include "generation/variants/draft.hpp"

#include <algorithm>
#include <utility>

#include "clues/clues.hpp"

namespace sudoku {
namespace {

// All odd cells are one clue, and so are all even ones.
void append_clue(std::vector<Clue>& clues, const Clue& clue) {
  if (clue.kind == ClueKind::Odd || clue.kind == ClueKind::Even) {
    for (Clue& earlier : clues) {
      if (earlier.kind != clue.kind) continue;
      for (const Cell cell : clue.cells) {
        earlier.cells.insert(std::lower_bound(earlier.cells.begin(), earlier.cells.end(), cell), cell);
      }
      return;
    }
  }
  clues.push_back(clue);
}

}  // namespace

int Draft::total(const std::vector<Cell>& cells) const {
  int sum = 0;
  for (const Cell cell : cells) sum += number(cell);
  return sum;
}

Puzzle Draft::puzzle(std::optional<ClueVariant> without) const {
  Grid givens(board->cell_count());
  std::vector<Clue> clues;
  for (const Piece& piece : pieces) {
    if (!piece.is_kept || (without && piece.variant == without)) continue;
    for (const Cell cell : piece.givens) givens.set(cell, solution.digit(cell));
    for (const Clue& clue : piece.clues) append_clue(clues, clue);
  }
  return with_clues({board, std::move(givens)}, std::move(clues));
}

}  // namespace sudoku
