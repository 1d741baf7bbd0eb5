#include "hints/checker.hpp"

#include <gtest/gtest.h>

#include "support/boards.hpp"

namespace sudoku {
namespace {

// 5 is confined to columns 2 and 8 in rows 1 and 5.
class XWingProof : public testing::Test {
 protected:
  XWingProof() {
    confine(position, 5, House(0), {cell_9x9(1, 2), cell_9x9(1, 8)});
    confine(position, 5, House(4), {cell_9x9(5, 2), cell_9x9(5, 8)});
    step.rely_on(House(0), digit_numbered(5));
    step.rely_on(House(4), digit_numbered(5));
    step.eliminations = {candidate_9x9(9, 2, 5), candidate_9x9(3, 8, 5)};
  }

  Position position{blank_puzzle(classic())};
  Step step{Technique::XWing};
};

TEST_F(XWingProof, IsAccepted) {
  EXPECT_TRUE(proves(position, step));
}

TEST_F(XWingProof, IsRejectedWithAPremiseMissing) {
  step.premises.pop_back();
  EXPECT_FALSE(proves(position, step));
  EXPECT_THROW(certify(position, step), std::logic_error);
}

TEST_F(XWingProof, IsRejectedWithAConclusionChanged) {
  step.eliminations.back() = candidate_9x9(3, 7, 5);
  EXPECT_FALSE(proves(position, step));
  step.eliminations.back() = candidate_9x9(3, 8, 4);
  EXPECT_FALSE(proves(position, step));
  step.eliminations.pop_back();
  step.placements = {candidate_9x9(1, 2, 5)};
  EXPECT_FALSE(proves(position, step));
}

TEST_F(XWingProof, IsRejectedWithNothingToConclude) {
  step.eliminations = {};
  EXPECT_FALSE(proves(position, step));
  step.eliminations = {candidate_9x9(1, 1, 5)};
  EXPECT_FALSE(proves(position, step));
}

TEST_F(XWingProof, CannotLeanOnAFilledCellOrAHouseOffTheBoard) {
  position.place(candidate_9x9(7, 7, 1));
  step.premises = {Premise::in_cell(cell_9x9(7, 7))};
  EXPECT_FALSE(proves(position, step));
  step.premises = {Premise::in_house(House(6), digit_numbered(1))};
  EXPECT_FALSE(proves(position, step));
  step.premises = {Premise::in_house(House(27), digit_numbered(1))};
  EXPECT_FALSE(proves(position, step));
}

TEST_F(XWingProof, LosesANeedlessPremiseWhenCertified) {
  const std::vector<Premise> needed = step.premises;
  step.rely_on(Premise::in_cell(cell_9x9(6, 6)));
  certify(position, step);
  EXPECT_EQ(step.premises, needed);
}

// Three corners hold only 1 and 2, so the last one is not 1.
Step rectangle_step(Position& position, const std::array<Cell, 4>& corners) {
  Step step(Technique::UniqueRectangle1);
  for (const Cell cell : corners) {
    step.deadly_pattern.push_back({cell, digits_numbered({1, 2})});
    if (cell == corners.back() || position.grid().filled(cell)) continue;
    keep_only(position, cell, digits_numbered({1, 2}));
    step.rely_on(Premise::in_cell(cell));
  }
  step.eliminations = {{corners.back(), digit_numbered(1)}};
  return step;
}

std::array<Cell, 4> corners_in_two_boxes() {
  return {cell_9x9(1, 1), cell_9x9(2, 1), cell_9x9(1, 4), cell_9x9(2, 4)};
}

TEST(DeadlyPatternProof, NeedsThePattern) {
  Position position(blank_puzzle(classic()));
  Step step = rectangle_step(position, corners_in_two_boxes());
  EXPECT_TRUE(proves(position, step));
  step.deadly_pattern.pop_back();
  EXPECT_FALSE(proves(position, step));
  step.deadly_pattern.clear();
  EXPECT_FALSE(proves(position, step));
}

TEST(DeadlyPatternProof, IsRejectedAcrossFourBoxes) {
  Position position(blank_puzzle(classic()));
  const Step step = rectangle_step(position, {cell_9x9(1, 1), cell_9x9(4, 1), cell_9x9(1, 4), cell_9x9(4, 4)});
  EXPECT_FALSE(proves(position, step));
}

TEST(DeadlyPatternProof, IsRejectedWhenADiagonalHoldsOneCorner) {
  Position position(blank_puzzle(Layout::make({3, 3}, Variant::Diagonal)));
  const Step step = rectangle_step(position, corners_in_two_boxes());
  EXPECT_FALSE(proves(position, step));
}

TEST(DeadlyPatternProof, MayHoldAnEntryButNotAGiven) {
  Puzzle puzzle = blank_puzzle(classic());
  Position entered(puzzle);
  entered.place(candidate_9x9(1, 1, 1));
  const Step with_entry = rectangle_step(entered, corners_in_two_boxes());
  EXPECT_TRUE(proves(entered, with_entry));

  puzzle.givens = entered.grid();
  Position given(puzzle);
  const Step with_given = rectangle_step(given, corners_in_two_boxes());
  EXPECT_FALSE(proves(given, with_given));
}

TEST(Checker, CountsItsWayThroughASubsetTooLargeToSearch) {
  Position position(blank_puzzle(Layout::make({6, 6})));
  Step step(Technique::NakedSubset);
  for (const Cell cell : IdRange<Cell>(0, 18)) {
    keep_only(position, cell, DigitSet::first_n(18));
    step.rely_on(Premise::in_cell(cell));
  }
  step.eliminations = {{Cell(30), Digit(0)}};
  EXPECT_TRUE(proves(position, step));
  step.premises.pop_back();
  EXPECT_FALSE(proves(position, step));
}

TEST(Checker, CountsItsWayThroughALargeFishWhoseCornersShareBoxes) {
  const LayoutPtr layout = Layout::make({6, 6});
  Position position(blank_puzzle(layout));
  Step step(Technique::LargeFish);
  // Three lines of each band and stack, so that the boxes alone would leave room for all eighteen.
  const auto line = [](int index) { return index / 3 * 6 + index % 3; };
  for (int row = 0; row < 18; ++row) {
    CellSet corners;
    for (int column = 0; column < 18; ++column) corners.insert(layout->cell_at(line(row), line((row + column) % 18)));
    confine(position, 1, House(line(row)), corners);
    step.rely_on(House(line(row)), Digit(0));
  }
  step.eliminations = {{layout->cell_at(5, 0), Digit(0)}};
  EXPECT_TRUE(certify(position, step));
  EXPECT_EQ(step.premises.size(), 18);
}

}  // namespace
}  // namespace sudoku
