#include "support/line_orders.hpp"

#include <algorithm>
#include <numeric>

namespace sudoku {
namespace {

std::vector<std::vector<int>> orders_that_keep_groups(int count, int group_size) {
  std::vector<std::vector<int>> orders;
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  do {
    bool kept = true;
    for (int line = 0; line < count; ++line) {
      kept = kept && order[line] / group_size == order[line - line % group_size] / group_size;
    }
    if (kept) orders.push_back(order);
  } while (std::next_permutation(order.begin(), order.end()));
  return orders;
}

}  // namespace

std::vector<int> numbers_of(const Grid& grid) {
  std::vector<int> numbers;
  for (const Cell cell : IdRange<Cell>(0, grid.cell_count())) numbers.push_back(grid.number(cell));
  return numbers;
}

std::vector<std::vector<int>> rearrangements(const Layout& layout, const Grid& grid) {
  std::vector<std::vector<int>> images;
  const auto column_orders = orders_that_keep_groups(layout.size(), layout.box().columns);
  for (const std::vector<int>& rows : orders_that_keep_groups(layout.size(), layout.box().rows)) {
    for (const std::vector<int>& columns : column_orders) {
      std::vector<int>& image = images.emplace_back(layout.cell_count());
      for (const Cell cell : layout.cells()) {
        image[cell.index()] = grid.number(layout.cell_at(rows[layout.row_of(cell)], columns[layout.column_of(cell)]));
      }
    }
  }
  return images;
}

}  // namespace sudoku
