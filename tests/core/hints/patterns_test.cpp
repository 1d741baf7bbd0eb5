#include <gmock/gmock.h>

#include "hints/checker.hpp"
#include "hints/find.hpp"
#include "support/boards.hpp"

// Textbook patterns on an otherwise empty board, with the exact conclusions that their definitions give.
namespace sudoku {
namespace {

using testing::ElementsAre;
using testing::SizeIs;

class Pattern : public testing::Test {
 protected:
  void cell(int row, int column, std::initializer_list<int> digits) {
    keep_only(position, cell_9x9(row, column), digits_numbered(digits));
  }
  void in_row(int row, int digit, std::initializer_list<int> columns) {
    CellSet cells;
    for (const int column : columns) cells.insert(cell_9x9(row, column));
    confine(position, digit, House(row - 1), cells);
  }
  void in_column(int column, int digit, std::initializer_list<int> rows) {
    CellSet cells;
    for (const int row : rows) cells.insert(cell_9x9(row, column));
    confine(position, digit, House(8 + column), cells);
  }
  void in_box(int box, int digit, const CellSet& cells) { confine(position, digit, House(17 + box), cells); }

  Step find(Technique technique) const {
    Budget budget;
    Step step = simplest_step(position, {.techniques = {technique}}, budget).value();
    certify(position, step);
    return step;
  }

  // Each as the three figures row, column, digit.
  std::vector<int> removed_by(Technique technique) const {
    std::vector<int> codes;
    for (const auto& [where, digit] : find(technique).eliminations) {
      codes.push_back(100 * (classic()->row_of(where) + 1) + 10 * (classic()->column_of(where) + 1) + number_of(digit));
    }
    return codes;
  }

  Position position{blank_puzzle(classic())};
};

TEST_F(Pattern, PointingClearsTheLineAndClaimingTheBox) {
  in_box(1, 7, {cell_9x9(1, 1), cell_9x9(1, 3)});
  in_row(9, 2, {8, 9});
  EXPECT_THAT(removed_by(Technique::Pointing), ElementsAre(147, 157, 167, 177, 187, 197));
  EXPECT_THAT(removed_by(Technique::Claiming), ElementsAre(772, 782, 792, 872, 882, 892));
}

TEST_F(Pattern, DirectPointingPlacesTheSingleThatItExposes) {
  in_box(1, 7, {cell_9x9(1, 1), cell_9x9(1, 3)});
  in_box(2, 7, {cell_9x9(1, 5), cell_9x9(3, 6)});
  const Step step = find(Technique::DirectPointing);
  EXPECT_THAT(step.placements, ElementsAre(candidate_9x9(3, 6, 7)));
  EXPECT_EQ(step.rating, Rating{17});
}

TEST_F(Pattern, NakedPairClearsBothOfItsHouses) {
  cell(1, 1, {1, 2});
  cell(1, 2, {1, 2});
  EXPECT_THAT(removed_by(Technique::NakedPair), SizeIs(2 * 13));
}

TEST_F(Pattern, HiddenTripleClearsItsOwnCells) {
  in_row(1, 1, {1, 4});
  in_row(1, 2, {4, 7});
  in_row(1, 3, {1, 7});
  EXPECT_THAT(removed_by(Technique::HiddenTriple), SizeIs(3 * 6));
}

TEST_F(Pattern, FinnedXWingClearsOnlyWhatSeesTheFin) {
  in_row(1, 5, {1, 7});
  in_row(5, 5, {1, 7, 8});
  EXPECT_THAT(removed_by(Technique::FinnedXWing), ElementsAre(475, 675));
}

TEST_F(Pattern, SkyscraperClearsWhatSeesBothTops) {
  in_row(1, 5, {1, 7});
  in_row(5, 5, {1, 8});
  EXPECT_THAT(removed_by(Technique::Skyscraper), ElementsAre(285, 385, 475, 675));
}

TEST_F(Pattern, KiteClearsWhereItsStringsCross) {
  in_row(1, 5, {2, 7});
  in_column(1, 5, {2, 8});
  EXPECT_THAT(removed_by(Technique::TwoStringKite), ElementsAre(875));
}

TEST_F(Pattern, EmptyRectangleTurnsALinkRoundACorner) {
  in_box(1, 5, {cell_9x9(1, 1), cell_9x9(1, 2), cell_9x9(1, 3), cell_9x9(2, 1), cell_9x9(3, 1)});
  in_column(7, 5, {1, 8});
  EXPECT_THAT(removed_by(Technique::EmptyRectangle), ElementsAre(815));
}

TEST_F(Pattern, XyWingClearsOnlyWhatSeesBothPincers) {
  cell(1, 1, {1, 2});
  cell(1, 5, {1, 3});
  cell(5, 1, {2, 3});
  EXPECT_THAT(removed_by(Technique::XyWing), ElementsAre(553));
}

TEST_F(Pattern, XyzWingClearsOnlyWhatSeesThePivotToo) {
  cell(1, 1, {1, 2, 3});
  cell(1, 5, {1, 3});
  cell(2, 2, {2, 3});
  EXPECT_THAT(removed_by(Technique::XyzWing), ElementsAre(123, 133));
}

TEST_F(Pattern, UniqueRectangleType2ClearsTheExtraDigit) {
  cell(1, 1, {1, 2});
  cell(1, 4, {1, 2});
  cell(2, 1, {1, 2, 3});
  cell(2, 4, {1, 2, 3});
  EXPECT_THAT(removed_by(Technique::UniqueRectangle2), ElementsAre(223, 233, 253, 263, 273, 283, 293));
}

TEST_F(Pattern, UniqueLoopOfSixCellsRatesAboveARectangle) {
  for (const auto& [row, column] : {std::pair(1, 1), {2, 1}, {2, 4}, {3, 4}, {3, 7}}) cell(row, column, {1, 2});
  EXPECT_THAT(removed_by(Technique::UniqueLoop1), ElementsAre(171, 172));
  EXPECT_EQ(find(Technique::UniqueLoop1).rating, Rating{46});
}

TEST_F(Pattern, RingOfFourBoxesClearsTheLinesBetweenThem) {
  in_box(1, 5, {cell_9x9(1, 2), cell_9x9(1, 3), cell_9x9(2, 1), cell_9x9(3, 1)});
  in_box(3, 5, {cell_9x9(1, 7), cell_9x9(1, 8), cell_9x9(2, 9), cell_9x9(3, 9)});
  in_box(7, 5, {cell_9x9(9, 2), cell_9x9(9, 3), cell_9x9(7, 1), cell_9x9(8, 1)});
  in_box(9, 5, {cell_9x9(9, 7), cell_9x9(9, 8), cell_9x9(7, 9), cell_9x9(8, 9)});
  EXPECT_THAT(removed_by(Technique::Ring), ElementsAre(145, 155, 165, 415, 495, 515, 595, 615, 695, 945, 955, 965));
}

TEST_F(Pattern, ChainIsTheShortestOfItsKind) {
  cell(1, 1, {1, 2});
  cell(1, 5, {2, 3});
  cell(5, 5, {3, 4});
  cell(5, 9, {4, 5});
  cell(9, 9, {5, 1});
  EXPECT_THAT(find(Technique::XyChain).premises, SizeIs(5));
  cell(4, 4, {4, 1});
  EXPECT_THAT(find(Technique::XyChain).premises, SizeIs(4));
  EXPECT_THAT(removed_by(Technique::XyChain), ElementsAre(141, 411));
}

TEST_F(Pattern, MatchingFindsSubsetsOfAnySizeAndNamesTheSmallerSide) {
  const LayoutPtr large = Layout::make({4, 4});
  position = Position(blank_puzzle(large));
  for (int index = 0; index < 6; ++index) keep_only(position, Cell(index), DigitSet::first_n(6));
  EXPECT_THAT(find(Technique::NakedSubset).eliminations, SizeIs(6 * 10));

  for (int index = 16; index < 27; ++index) keep_only(position, Cell(index), DigitSet::first_n(11));
  EXPECT_EQ(find(Technique::HiddenSubset).digits, large->digits() - DigitSet::first_n(11));
}

TEST_F(Pattern, MatchingFindsFishOfAnySize) {
  const LayoutPtr large = Layout::make({4, 4});
  position = Position(blank_puzzle(large));
  for (int line = 0; line < 6; ++line) {
    const int row = 3 * line;
    confine(position, 1, House(row), {large->cell_at(row, 3 * line), large->cell_at(row, 3 * ((line + 1) % 6))});
  }
  const Step step = find(Technique::LargeFish);
  EXPECT_THAT(step.premises, SizeIs(6));
  EXPECT_THAT(step.eliminations, SizeIs(6 * 10));
}

TEST(Rating, GrowsWithChainLengthAsTheScaleSays) {
  int increment = 0;
  for (const int bound : {4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512}) {
    EXPECT_EQ(length_increment(bound + 2), increment++);
    EXPECT_EQ(length_increment(bound + 3), increment);
  }
}

}  // namespace
}  // namespace sudoku
