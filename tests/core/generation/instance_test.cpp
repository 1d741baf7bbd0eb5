#include "generation/instance.hpp"

#include <gmock/gmock.h>

#include <set>

#include "board/error.hpp"
#include "formats/writer.hpp"
#include "generation/grid_chain.hpp"
#include "search/solver.hpp"
#include "support/boards.hpp"

namespace sudoku {
namespace {

// The most holes in any of the parts, less the fewest.
int spread_of_holes(const Puzzle& puzzle, const std::vector<CellSet>& parts) {
  const CellSet holes = Position(puzzle).open_cells();
  std::set<int> counts;
  for (const CellSet& part : parts) counts.insert((holes & part).size());
  return *counts.rbegin() - *counts.begin();
}

int spread_of_holes(const Puzzle& puzzle, HouseKind kind) {
  std::vector<CellSet> parts;
  for (const House house : puzzle.layout->houses(kind)) parts.push_back(puzzle.layout->cell_set(house));
  return spread_of_holes(puzzle, parts);
}

TEST(GridChain, ReachesAll288GridsOf4x4) {
  const LayoutPtr layout = Layout::make({2, 2});
  GridChain chain({2, 2});
  Random random(1);
  std::set<std::string> grids;
  for (int step = 0; step < 20000; ++step) {
    chain.step(random);
    chain.turn();
    grids.insert(to_line(*layout, chain.grid()));
  }
  EXPECT_EQ(grids.size(), 288);
}

TEST(GridChain, KeepsTheGridValidAndLeavesItsStartingPattern) {
  Random random(2);
  for (const BoxShape box : {BoxShape{2, 3}, {3, 2}, {1, 7}, {7, 1}, {3, 3}, {2, 5}, {4, 4}, {5, 5}}) {
    const LayoutPtr layout = Layout::make(box);
    const Grid grid = mixed_grid(box, random);
    EXPECT_EQ(grid.filled_count(), layout->cell_count());
    EXPECT_TRUE(clashing_cells(*layout, grid).empty());
    if (layout->size() < 9) continue;
    // In the starting pattern a digit is followed along a row by one of only two others.
    std::set<std::pair<int, int>> neighbours;
    for (int cell = 1; cell < layout->cell_count(); ++cell)
      neighbours.emplace(grid.number(Cell(cell - 1)), grid.number(Cell(cell)));
    EXPECT_GT(neighbours.size(), layout->cell_count() * 2 / 5);
  }
}

TEST(Instance, SpreadsItsHolesAsEvenlyAsTheBalanceAsks) {
  for (const int holes : {0, 23, 128, 135, 256}) {
    const auto made = [holes](Balance balance) { return make_instance({{4, 4}, holes, balance, 3}); };
    const int uneven = holes % 16 == 0 ? 0 : 1;
    for (const Balance balance : {Balance::Random, Balance::Singly, Balance::Doubly, Balance::Fully}) {
      const Puzzle puzzle = made(balance);
      EXPECT_EQ(puzzle.givens.filled_count(), 256 - holes);
      EXPECT_FALSE(solve(puzzle).solutions.empty());
      if (balance == Balance::Singly || balance == Balance::Doubly) {
        EXPECT_EQ(spread_of_holes(puzzle, HouseKind::Row), uneven);
        EXPECT_EQ(spread_of_holes(puzzle, HouseKind::Column), uneven);
      }
      if (balance == Balance::Doubly || balance == Balance::Fully) {
        EXPECT_EQ(spread_of_holes(puzzle, HouseKind::Box), uneven);
      }
    }
  }
  EXPECT_GT(spread_of_holes(make_instance({{4, 4}, 128, Balance::Singly}), HouseKind::Box), 1);
  EXPECT_EQ(spread_of_holes(make_instance({{3, 4}, 72, Balance::Doubly}), HouseKind::Box), 0);
}

TEST(Instance, FullBalanceReachesTheLinesInsideEachBox) {
  const Puzzle puzzle = make_instance({{5, 5}, 344, Balance::Fully});
  const Layout& layout = *puzzle.layout;
  for (const House box : layout.houses(HouseKind::Box)) {
    std::vector<CellSet> lines;
    for (const Overlap& overlap : layout.overlaps(box)) lines.push_back(layout.cell_set(box, overlap.in_base));
    EXPECT_LE(spread_of_holes(puzzle, lines), 1);
  }
}

TEST(Instance, DefaultsToThePeakOfHardnessWhicheverWayTheBoxLies) {
  EXPECT_EQ(hardest_hole_count({5, 5}), 347);
  EXPECT_EQ(hardest_hole_count({5, 6}), hardest_hole_count({6, 5}));
  EXPECT_NEAR(hardest_hole_count({6, 5}), 480, 5);
}

TEST(Instance, RefusesWhatCannotBeMade) {
  EXPECT_THAT(
      [] {
        make_instance({{2, 3}, 12, Balance::Fully});
      },
      testing::ThrowsMessage<Error>(testing::HasSubstr("square boxes")));
  EXPECT_THAT([] { make_instance({{2, 2}, 17}); }, testing::ThrowsMessage<Error>(testing::HasSubstr("16 cells")));
}

}  // namespace
}  // namespace sudoku
