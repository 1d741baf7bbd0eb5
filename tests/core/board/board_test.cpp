#include <gmock/gmock.h>

#include <set>

#include "board/error.hpp"
#include "board/random.hpp"
#include "support/boards.hpp"

namespace sudoku {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<int> indices_of(const CellSet& cells) {
  std::vector<int> indices;
  for (const Cell cell : cells) indices.push_back(cell.index());
  return indices;
}

std::vector<std::vector<int>> house_lists(const Layout& layout) {
  std::vector<std::vector<int>> lists;
  for (const House house : layout.houses()) lists.push_back(indices_of(layout.cell_set(house)));
  return lists;
}

TEST(CellSet, AgreesWithAStandardSetAtEveryWidth) {
  Random random(1);
  const std::array widths{16, 81, 256, 257, 625, 4096};
  for (int round = 0; round < 200; ++round) {
    std::array<CellSet, 2> sets;
    std::array<std::set<int>, 2> plain;
    for (int side = 0; side < 2; ++side) {
      const int width = widths[random.below(widths.size())];
      for (int count = random.below(40); count > 0; --count) {
        const int cell = width - 1 - random.below(std::min(width, 70));
        sets[side].insert(Cell(cell));
        plain[side].insert(cell);
      }
    }
    std::vector<int> both;
    std::vector<int> only_first;
    for (const int cell : plain[0]) (plain[1].contains(cell) ? both : only_first).push_back(cell);
    plain[0].merge(plain[1]);

    EXPECT_EQ(indices_of(sets[0] & sets[1]), both);
    EXPECT_EQ(indices_of(sets[0] - sets[1]), only_first);
    EXPECT_EQ(indices_of(sets[0] | sets[1]), std::vector(plain[0].begin(), plain[0].end()));
    EXPECT_EQ(sets[0].size(), both.size() + only_first.size());
    EXPECT_EQ(sets[0].intersects(sets[1]), !both.empty());
    EXPECT_EQ(sets[0].within(sets[1]), only_first.empty());
    sets[0] = sets[1];
    EXPECT_EQ(indices_of(sets[0]), indices_of(sets[1]));
  }
}

TEST(Layout, ListsRowsThenColumnsThenBoxes) {
  const auto houses = house_lists(*Layout::make({2, 3}));
  ASSERT_EQ(houses.size(), 18);
  EXPECT_THAT(houses[1], ElementsAre(6, 7, 8, 9, 10, 11));
  EXPECT_THAT(houses[7], ElementsAre(1, 7, 13, 19, 25, 31));
  EXPECT_THAT(houses[13], ElementsAre(3, 4, 5, 9, 10, 11));
}

TEST(Layout, GivesEachCellItsPeersOnEveryShape) {
  EXPECT_EQ(Layout::make({2, 2})->peers(Cell(5)).size(), 7);
  EXPECT_EQ(Layout::make({2, 3})->peers(Cell(5)).size(), 12);
  EXPECT_EQ(Layout::make({3, 3})->peers(Cell(5)).size(), 20);
  EXPECT_EQ(Layout::make({4, 4})->peers(Cell(5)).size(), 39);
  EXPECT_EQ(Layout::make({8, 8})->peers(Cell(4095)).size(), 175);
  EXPECT_EQ(Layout::make({1, 7})->peers(Cell(5)).size(), 12);
  EXPECT_EQ(Layout::make({3, 3}, Variant::Diagonal)->peers(Cell(40)).size(), 32);
}

TEST(Layout, PutsFourWindowsOnAWindoku) {
  const auto houses = house_lists(*Layout::make({3, 3}, Variant::Windoku));
  ASSERT_EQ(houses.size(), 31);
  EXPECT_THAT(houses[30], ElementsAre(50, 51, 52, 59, 60, 61, 68, 69, 70));
}

TEST(Layout, IsRebuiltFromItsOwnHouses) {
  for (const LayoutPtr& layout : assorted_layouts()) {
    const LayoutPtr rebuilt = Layout::from_houses(house_lists(*layout));
    EXPECT_EQ(rebuilt->box(), layout->box());
    EXPECT_EQ(house_lists(*rebuilt), house_lists(*layout));
  }
}

TEST(Layout, NamesWhatIsWrongWithAListOfHouses) {
  const auto with_last_house = [](const std::vector<int>& cells) {
    return [cells] {
      auto houses = house_lists(*Layout::make({2, 2}));
      houses.back() = cells;
      Layout::from_houses(houses);
    };
  };
  EXPECT_THAT(with_last_house({0, 1, 2}), ThrowsMessage<Error>(HasSubstr("house 11 has 3 cells, expected 4")));
  EXPECT_THAT(with_last_house({0, 1, 2, 16}), ThrowsMessage<Error>(HasSubstr("off the board")));
  EXPECT_THAT(with_last_house({0, 1, 2, 2}), ThrowsMessage<Error>(HasSubstr("twice")));
  EXPECT_THAT([] { Layout::make({9, 9}); }, ThrowsMessage<Error>(HasSubstr("not 81")));
}

TEST(Position, PlacingADigitMatchesStartingWithIt) {
  Random random(2);
  for (const LayoutPtr& layout : assorted_layouts()) {
    const Puzzle puzzle = with_random_holes(layout, layout->cell_count() * 2 / 3, random);
    const Position direct(puzzle);
    Position stepwise(blank_puzzle(layout));
    for (const Cell cell : layout->cells()) {
      if (puzzle.givens.filled(cell)) stepwise.place({cell, puzzle.givens.digit(cell)});
    }
    for (const Cell cell : layout->cells()) EXPECT_EQ(stepwise.candidates(cell), direct.candidates(cell));
    for (const House house : layout->houses()) {
      EXPECT_EQ(stepwise.open_digits(house), direct.open_digits(house));
      for (const Digit digit : layout->digits()) {
        EXPECT_TRUE(layout->cell_set(house, stepwise.slots(digit, house)) == direct.places(digit, house));
      }
    }
  }
}

TEST(Budget, APartStopsWhenTheWholeDoes) {
  Budget whole(10);
  Budget part(100, whole);
  EXPECT_TRUE(part.spend(10));
  EXPECT_FALSE(part.spend());
  EXPECT_TRUE(whole.exhausted());
}

}  // namespace
}  // namespace sudoku
