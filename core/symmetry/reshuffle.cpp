#include "symmetry/reshuffle.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "clues/clues.hpp"

namespace sudoku {
namespace {

// Where each row and each column goes.
struct Rearrangement {
  std::vector<int> rows;
  std::vector<int> columns;
  bool transposed = false;

  Cell moved(const Layout& layout, Cell cell) const {
    const int row = rows[layout.row_of(cell)];
    const int column = columns[layout.column_of(cell)];
    return transposed ? layout.cell_at(column, row) : layout.cell_at(row, column);
  }
};

std::vector<int> in_order(int count) {
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

std::vector<int> in_random_order(int count, Random& random) {
  std::vector<int> order = in_order(count);
  random.shuffle(order);
  return order;
}

std::vector<int> shuffled_in_groups(int count, int group_size, Random& random) {
  std::vector<int> order;
  for (const int group : in_random_order(count / group_size, random)) {
    for (const int member : in_random_order(group_size, random)) order.push_back(group * group_size + member);
  }
  return order;
}

bool keeps_houses(const Layout& layout, const Rearrangement& rearrangement) {
  for (const House house : layout.houses()) {
    CellSet image;
    for (const Cell cell : layout.cells(house)) image.insert(rearrangement.moved(layout, cell));
    if (!layout.house_holding(image)) return false;
  }
  return true;
}

// Proposes until one fits. Leaving everything in place is always among the proposals.
Rearrangement random_rearrangement(const Layout& layout, Random& random) {
  const auto lines = [&](int group_size) {
    if (layout.is_plain()) return shuffled_in_groups(layout.size(), group_size, random);
    std::vector<int> order = in_order(layout.size());
    if (random.below(2) == 1) std::reverse(order.begin(), order.end());
    return order;
  };
  while (true) {
    Rearrangement proposal{lines(layout.box().rows), lines(layout.box().columns), random.below(2) == 1};
    if (keeps_houses(layout, proposal)) return proposal;
  }
}

}  // namespace

Puzzle reshuffled(const Puzzle& puzzle, Random& random) {
  require_no_clues(puzzle, "reshuffle");
  const Layout& layout = *puzzle.layout;
  const Rearrangement rearrangement = random_rearrangement(layout, random);
  const std::vector<int> digits = in_random_order(layout.size(), random);
  Grid givens(layout.cell_count());
  for (const Cell cell : layout.cells()) {
    if (!puzzle.givens.filled(cell)) continue;
    givens.set(rearrangement.moved(layout, cell), Digit(digits[puzzle.givens.digit(cell).index()]));
  }
  return {puzzle.layout, givens};
}

}  // namespace sudoku
