#include "symmetry/breaking.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "board/error.hpp"
#include "lab/counting.hpp"
#include "search/reference.hpp"
#include "support/boards.hpp"
#include "support/line_orders.hpp"
#include "symmetry/canonical.hpp"

namespace sudoku {
namespace {

using Matrix = std::vector<std::vector<int>>;

Matrix lines_of(const Layout& layout, const Grid& grid, HouseKind kind) {
  Matrix lines;
  for (const House house : layout.houses(kind)) {
    std::vector<int>& line = lines.emplace_back();
    for (const Cell cell : layout.cells(house)) line.push_back(grid.number(cell));
  }
  return lines;
}

bool ascends_in_groups(const Matrix& lines, int group_size) {
  std::vector<Matrix> groups;
  for (auto first = lines.begin(); first != lines.end(); first += group_size) {
    if (!std::is_sorted(first, first + group_size)) return false;
    groups.emplace_back(first, first + group_size);
  }
  return std::is_sorted(groups.begin(), groups.end());
}

bool is_snake_ordered(Matrix rows, Matrix columns) {
  for (std::size_t index = 0; index + 1 < columns.size(); ++index) {
    if (columns[index] > columns[index + 1]) return false;
    if (index + 2 < columns.size() && columns[index] > columns[index + 2]) return false;
    for (std::vector<int>& column : columns) std::reverse(column.begin(), column.end());

    std::vector<int> upper = rows[index];
    std::vector<int> lower = rows[index + 1];
    for (std::size_t place = 1; place < upper.size(); place += 2) std::swap(upper[place], lower[place]);
    if (upper > lower) return false;
  }
  return true;
}

// The definitions, with whole lines compared and every arrangement tried.
bool meets_definition(const Layout& layout, const Grid& grid, Breaking breaking) {
  const Matrix rows = lines_of(layout, grid, HouseKind::Row);
  const Matrix columns = lines_of(layout, grid, HouseKind::Column);
  if (breaking == Breaking::SnakeLex) return is_snake_ordered(rows, columns);
  if (breaking != Breaking::LexLeader) {
    return ascends_in_groups(rows, layout.box().rows) && ascends_in_groups(columns, layout.box().columns);
  }
  const Matrix images = rearrangements(layout, grid);
  return *std::min_element(images.begin(), images.end()) == numbers_of(grid);
}

SolveResult count_blank(BoxShape box, Breaking breaking) {
  Budget budget;
  return lab::count_with_breaking(blank_puzzle(Layout::make(box)), breaking, 1'000'000, budget);
}

TEST(Breaking, CountsAreTheKnownOnes) {
  EXPECT_EQ(count_blank({2, 2}, Breaking::None).found, 288);
  EXPECT_EQ(count_blank({2, 2}, Breaking::DoubleBlockLex).found, 18);
  EXPECT_EQ(count_blank({2, 2}, Breaking::LexLeader).found, 12);
  EXPECT_EQ(count_blank({1, 5}, Breaking::None).found, 161'280);
  // The reduced Latin squares.
  EXPECT_EQ(count_blank({1, 5}, Breaking::DoubleLex).found, 56);
  EXPECT_EQ(count_blank({1, 6}, Breaking::DoubleLex).found, 9408);
}

TEST(Breaking, PrunesTheSearchInsteadOfSiftingItsResults) {
  for (const Breaking breaking : {Breaking::DoubleLex, Breaking::SnakeLex, Breaking::LexLeader}) {
    EXPECT_LT(count_blank({1, 5}, breaking).nodes, 1000);
  }
}

TEST(Breaking, ChecksAndCountsFollowTheDefinitions) {
  const std::vector<std::pair<BoxShape, Breaking>> cases{
      {{2, 2}, Breaking::DoubleBlockLex}, {{2, 2}, Breaking::LexLeader}, {{1, 4}, Breaking::DoubleLex},
      {{1, 4}, Breaking::SnakeLex},       {{1, 3}, Breaking::SnakeLex},  {{1, 3}, Breaking::LexLeader}};
  for (const auto& [box, breaking] : cases) {
    const LayoutPtr layout = Layout::make(box);
    int kept = 0;
    for (const Grid& grid : reference_solutions(blank_puzzle(layout), 1000)) {
      const bool meets = meets_definition(*layout, grid, breaking);
      ASSERT_EQ(satisfies(*layout, grid, breaking), meets);
      kept += meets ? 1 : 0;
    }
    EXPECT_EQ(count_blank(box, breaking).found, kept);
  }
}

TEST(Breaking, KeepsOneGridOfEachClassAsLeaderAndAtLeastOneOtherwise) {
  Random random(1);
  for (const BoxShape box : {BoxShape{2, 3}, {3, 2}, {1, 4}}) {
    const LayoutPtr layout = Layout::make(box);
    Matrix images = rearrangements(*layout, with_random_holes(layout, 0, random).givens);
    std::sort(images.begin(), images.end());
    images.erase(std::unique(images.begin(), images.end()), images.end());
    const auto count_kept = [&](Breaking breaking) {
      return std::count_if(images.begin(), images.end(), [&](const std::vector<int>& numbers) {
        Grid grid(layout->cell_count());
        for (const Cell cell : layout->cells()) grid.set(cell, digit_numbered(numbers[cell.index()]));
        return satisfies(*layout, grid, breaking);
      });
    };
    EXPECT_EQ(count_kept(Breaking::LexLeader), 1);
    EXPECT_GE(count_kept(box.rows == 1 ? Breaking::SnakeLex : Breaking::DoubleBlockLex), 1);
  }
}

TEST(Breaking, TreeBoundsLeaveExactlyTheSupportedDigits) {
  const std::vector<Inequality> tree{{Cell(0), Cell(1)}, {Cell(0), Cell(2)}, {Cell(2), Cell(3)}};
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    IdMap<Cell, DigitSet> domains(4);
    for (const Cell cell : IdRange<Cell>(0, 4)) domains[cell] = DigitSet::from_bits(random.below(32));
    IdMap<Cell, DigitSet> supported(4);
    for (int code = 0; code < 5 * 5 * 5 * 5; ++code) {
      const std::vector<int> values{code % 5, code / 5 % 5, code / 25 % 5, code / 125};
      bool fits = values[0] < values[1] && values[0] < values[2] && values[2] < values[3];
      for (int index = 0; index < 4; ++index) fits = fits && domains[Cell(index)].contains(Digit(values[index]));
      for (int index = 0; index < 4 && fits; ++index) supported[Cell(index)].insert(Digit(values[index]));
    }
    ASSERT_EQ(enforce_bounds(tree, domains), supported[Cell(0)].any());
    EXPECT_TRUE(supported[Cell(0)].empty() || domains == supported);
  }
}

// Lam asks whether DoubleBlockLex and the first row and column settle which grid of a class is meant.
TEST(Breaking, TwoGridsOfOneClassCanShareTheirFirstRowAndColumn) {
  const Puzzle one = puzzle_from("123468579679253418854719632246381957591674283738592146312846795467935821985127364");
  const Puzzle other = puzzle_from("123468579674359182859271436231684957548197263796532841387925614462813795915746328");
  const Layout& layout = *classic();
  EXPECT_NE(one.givens, other.givens);
  for (const HouseKind kind : {HouseKind::Row, HouseKind::Column}) {
    EXPECT_EQ(lines_of(layout, one.givens, kind).front(), lines_of(layout, other.givens, kind).front());
  }
  EXPECT_TRUE(satisfies(layout, one.givens, Breaking::DoubleBlockLex));
  EXPECT_TRUE(satisfies(layout, other.givens, Breaking::DoubleBlockLex));
  EXPECT_EQ(canonical_form(one), canonical_form(other));

  // One class without any change of digits: each row of one is a row of the other under one order of the columns.
  const Matrix rows = lines_of(layout, one.givens, HouseKind::Row);
  const Matrix wanted = lines_of(layout, other.givens, HouseKind::Row);
  const auto keeps_groups = [](const std::vector<int>& order) {
    for (int line = 0; line < 9; ++line) {
      if (order[line] / 3 != order[line - line % 3] / 3) return false;
    }
    return true;
  };
  EXPECT_TRUE(std::any_of(rows.begin(), rows.end(), [&](const std::vector<int>& top) {
    std::vector<int> columns;
    for (const int number : wanted.front()) columns.push_back(std::find(top.begin(), top.end(), number) - top.begin());
    std::vector<int> places;
    for (const std::vector<int>& row : rows) {
      std::vector<int> moved(9);
      std::transform(columns.begin(), columns.end(), moved.begin(), [&row](int column) { return row[column]; });
      places.push_back(std::find(wanted.begin(), wanted.end(), moved) - wanted.begin());
    }
    return std::count(places.begin(), places.end(), 9) == 0 && keeps_groups(columns) && keeps_groups(places);
  }));
}

TEST(Breaking, RefusesABoardWithoutTheSymmetry) {
  EXPECT_THROW(inequalities_of(*classic(), Breaking::DoubleLex), Error);
  EXPECT_THROW(inequalities_of(*classic(), Breaking::SnakeLex), Error);
  EXPECT_THROW(inequalities_of(*Layout::make({3, 3}, Variant::Windoku), Breaking::LexLeader), Error);
}

}  // namespace
}  // namespace sudoku
