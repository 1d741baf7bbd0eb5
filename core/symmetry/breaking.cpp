#include "symmetry/breaking.hpp"

#include <algorithm>
#include <numeric>

#include "board/error.hpp"
#include "text/coded.hpp"

namespace sudoku {
namespace {

// Along a line, the cells of each group ascend, and so do the first cells of the groups.
void order_in_groups(std::span<const Cell> line, int group_size, std::vector<Inequality>& forest) {
  for (int index = 1; index < std::ssize(line); ++index) {
    forest.push_back({line[index - (index % group_size == 0 ? group_size : 1)], line[index]});
  }
}

// Each column is less than the next two, and every second one is read from the bottom.
void order_as_snake(const Layout& layout, std::vector<Inequality>& forest) {
  const int last = layout.size() - 1;
  for (int column = 0; column < last; ++column) {
    const int row = column % 2 == 0 ? 0 : last;
    for (int later = column + 1; later <= std::min(column + 2, last); ++later) {
      forest.push_back({layout.cell_at(row, column), layout.cell_at(row, later)});
    }
  }
}

// The order of lines that makes these distinct numbers least, when lines move only with or within their group.
std::vector<int> least_order(const std::vector<int>& numbers, int group_size) {
  const auto rank = [&](int line) {
    const auto group = numbers.begin() + line / group_size * group_size;
    return std::pair(*std::min_element(group, group + group_size), numbers[line]);
  };
  std::vector<int> order(numbers.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&rank](int one, int other) { return rank(one) < rank(other); });
  return order;
}

std::vector<int> numbers_in(const Layout& layout, const Grid& grid, House house) {
  std::vector<int> numbers;
  for (const Cell cell : layout.cells(house)) numbers.push_back(grid.number(cell));
  return numbers;
}

bool has_blank(const std::vector<int>& numbers) {
  return std::find(numbers.begin(), numbers.end(), 0) != numbers.end();
}

// With a given row on top, sorting it fixes the best order of the columns. Sorting the first column then fixes the
// best order of the other rows, so there is one image to try for each row.
bool is_less_with_top_row(const Layout& layout, const Grid& grid, int top) {
  const std::vector<int> top_numbers = numbers_in(layout, grid, House(top));
  if (has_blank(top_numbers)) return false;
  const std::vector<int> columns = least_order(top_numbers, layout.box().columns);
  std::vector<int> left_numbers = numbers_in(layout, grid, House(layout.size() + columns.front()));
  left_numbers[top] = -1;
  const std::vector<int> rows =
      has_blank(left_numbers) ? std::vector{top} : least_order(left_numbers, layout.box().rows);

  for (int row = 0; row < std::ssize(rows); ++row) {
    for (int column = 0; column < layout.size(); ++column) {
      const int image = grid.number(layout.cell_at(rows[row], columns[column]));
      const int original = grid.number(layout.cell_at(row, column));
      if (image == 0 || original == 0) return false;
      if (image != original) return image < original;
    }
  }
  return false;
}

}  // namespace

std::vector<Inequality> inequalities_of(const Layout& layout, Breaking breaking) {
  if (breaking == Breaking::None) return {};
  if (layout.has_special_houses()) {
    throw Error(coded<"no-symmetry-to-break">());
  }
  if ((breaking == Breaking::DoubleLex || breaking == Breaking::SnakeLex) && layout.box().rows != 1) {
    throw Error(coded<"breaking-needs-latin-square">());
  }
  std::vector<Inequality> forest;
  order_in_groups(layout.cells(House(layout.size())), layout.box().rows, forest);
  if (breaking == Breaking::SnakeLex) {
    order_as_snake(layout, forest);
  } else {
    order_in_groups(layout.cells(House(0)), layout.box().columns, forest);
  }
  return forest;
}

bool enforce_bounds(const std::vector<Inequality>& forest, IdMap<Cell, DigitSet>& domains) {
  for (const auto& [lesser, greater] : forest) {
    if (domains[lesser].empty()) return false;
    domains[greater] = domains[greater].after(domains[lesser].first());
    if (domains[greater].empty()) return false;
  }
  // Each least digit is now below every child's least, so no domain can run empty on the way up.
  std::for_each(forest.rbegin(), forest.rend(), [&domains](const Inequality& edge) {
    domains[edge.lesser] &= DigitSet::first_n(domains[edge.greater].last().index());
  });
  return true;
}

bool may_be_lex_leader(const Layout& layout, const Grid& grid) {
  for (int top = 0; top < layout.size(); ++top) {
    if (is_less_with_top_row(layout, grid, top)) return false;
  }
  return true;
}

bool satisfies(const Layout& layout, const Grid& grid, Breaking breaking) {
  for (const auto& [lesser, greater] : inequalities_of(layout, breaking)) {
    if (grid.digit(lesser) >= grid.digit(greater)) return false;
  }
  return breaking != Breaking::LexLeader || may_be_lex_leader(layout, grid);
}

}  // namespace sudoku
