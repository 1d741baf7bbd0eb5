#include "prose/step_text.hpp"

#include <gmock/gmock.h>

#include "formats/notation.hpp"
#include "prose/chain_text.hpp"

namespace sudoku {
namespace {

using testing::EndsWith;

class StepText : public testing::Test {
 protected:
  Cell at(int row, int column) const { return layout_->cell_at(row - 1, column - 1); }
  Candidate candidate(int row, int column, int digit) const { return {at(row, column), digit_numbered(digit)}; }
  ChainNode node(int row, int column, int digit) const { return {{at(row, column)}, digit_numbered(digit)}; }

  LayoutPtr layout_ = Layout::make({3, 3});
  Step step_;
};

TEST_F(StepText, NamesTheHousesAndTheFinOfAFish) {
  step_.technique = Technique::FinnedXWing;
  step_.rating = {42};
  step_.digits = {digit_numbered(5)};
  step_.houses = {{House(1), HouseRole::Base},
                  {House(4), HouseRole::Base},
                  {House(13), HouseRole::Cover},
                  {House(23), HouseRole::Cover}};
  step_.groups = {{GroupRole::Fin, {at(5, 6)}, step_.digits}};
  step_.eliminations = {candidate(4, 5, 5)};
  EXPECT_THAT(describe(*layout_, step_), EndsWith(" (4.2): in rows 2 and 5, 5 fits only in column 5 and box 6, or in a "
                                                  "fin at r5c6. Remove 5 from r4c5.\n"));
}

TEST_F(StepText, GroupsDigitsThatLeaveTheSameCells) {
  step_.technique = Technique::NakedTriple;
  step_.eliminations = {candidate(1, 1, 2), candidate(1, 1, 7), candidate(1, 1, 3), candidate(1, 2, 3)};
  EXPECT_THAT(describe(*layout_, step_), EndsWith("Remove 2 and 7 from r1c1; 3 from r1c1 and r1c2.\n"));
}

TEST_F(StepText, WritesAChainInEurekaNotation) {
  const ChainNode grouped{{at(4, 8), at(5, 8)}, digit_numbered(3)};
  step_.links = {{node(1, 2, 5), node(1, 2, 3), true},
                 {node(1, 2, 3), node(1, 8, 3), false, House(0)},
                 {node(1, 8, 3), grouped, true, House(16)}};
  EXPECT_EQ(eureka(Notation(*layout_), step_), "(5=3)r1c2 - (3)r1c8 = (3)r45c8");
}

TEST_F(StepText, IndentsANestedBranchUnderWhatItRefutes) {
  const Branch inner{{{.candidate = candidate(2, 2, 4), .holds = true},
                      {.candidate = candidate(2, 2, 4), .reason = Reason::SameHouse, .house = House(18)}},
                     true};
  const Branch outer{{{.candidate = candidate(1, 1, 1), .holds = true},
                      {.candidate = candidate(2, 2, 4), .reason = Reason::Refuted, .refutation = {inner}}}};
  EXPECT_EQ(branches_text(Notation(*layout_), {outer}),
            "  If r1c1 is 1:\n"
            "    r2c2 is not 4 (refuted below)\n"
            "      If r2c2 is 4:\n"
            "        r2c2 is not 4 (box 1 has it elsewhere)\n"
            "        Contradiction: r2c2 both is and is not 4.\n");
}

TEST(Notation, KeepsNumbersApartOnALargeBoard) {
  const LayoutPtr layout = Layout::make({4, 4});
  EXPECT_EQ(Notation(*layout).packed_cells({Cell(0), Cell(11)}), "r1c1,r1c12");
  EXPECT_EQ(Notation(*layout).digit(digit_numbered(16)), "G");
}

}  // namespace
}  // namespace sudoku
