#include <gmock/gmock.h>

#include "clues/clues.hpp"
#include "coach/advice.hpp"
#include "grading/grader.hpp"
#include "hints/catalogue.hpp"
#include "hints/checker.hpp"
#include "hints/sink.hpp"
#include "prose/step_text.hpp"
#include "support/boards.hpp"
#include "support/examples.hpp"

namespace sudoku {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Clue cage_in_row_1(int first_column, int last_column, int sum) {
  Clue cage{ClueKind::Cage, {}, sum};
  for (int column = first_column; column <= last_column; ++column) cage.cells.push_back(cell_9x9(1, column));
  return cage;
}

Game blank_game_with(std::vector<Clue> clues) {
  return {with_clues(blank_puzzle(classic()), std::move(clues))};
}

TEST(HintAmongClues, GoesStraightToAnInnieAndShowsItsArithmetic) {
  const Game game = blank_game_with({cage_in_row_1(1, 2, 3), cage_in_row_1(3, 4, 17), cage_in_row_1(5, 8, 20)});
  const Advice advice = hint(game);
  ASSERT_EQ(advice.steps.size(), 1);
  EXPECT_EQ(
      describe(*game.puzzle.layout, advice.steps.front()),
      "Innie (1.6): row 1 totals 45 and the sums there 3 + 17 + 20 = 40; 45 - 40 leaves r1c9 = 5. Place 5 in r1c9.\n");
}

TEST(HintAmongClues, KeepsOnlyTheCagesThatItsDigitRestsOn) {
  const Clue down{ClueKind::Cage, {cell_9x9(5, 5), cell_9x9(6, 5)}, 17};
  const Clue from_row_1{ClueKind::Cage, {cell_9x9(1, 4), cell_9x9(2, 4)}, 4};
  const Advice advice = hint(blank_game_with({down, cage_in_row_1(1, 2, 3), from_row_1}));
  ASSERT_FALSE(advice.steps.empty());
  EXPECT_LE(advice.steps.size(), 3);
  EXPECT_FALSE(advice.steps.back().placements.empty());
  for (const Step& step : advice.steps) EXPECT_THAT(step.premises, testing::Not(Contains(Premise::of_clue(0))));
}

TEST(HintAmongClues, ShowsTheCombinationsThatAreLeft) {
  Game game = blank_game_with({cage_in_row_1(1, 2, 10)});
  game.puzzle.givens.set(cell_9x9(1, 9), digit_numbered(3));
  const Advice advice = steps_of(game, Technique::CageCombination);
  const Part& part = advice.steps.at(0).parts.at(0);
  EXPECT_THAT(part.combinations,
              ElementsAre(digits_numbered({1, 9}), digits_numbered({2, 8}), digits_numbered({4, 6})));
  EXPECT_THAT(part.struck, ElementsAre(digits_numbered({3, 7})));
}

TEST(HintAmongClues, NamesTheClueThroughWhichCellsSeeEachOther) {
  Game game = blank_game_with({{ClueKind::AntiKnight}});
  for (const Cell cell : classic()->cells(House(18))) {
    if (cell != cell_9x9(2, 3) && cell != cell_9x9(3, 2)) game.eliminated.push_back({cell, digit_numbered(5)});
  }
  const Step step = steps_of(game, Technique::CluePointing).steps.at(0);
  EXPECT_THAT(step.eliminations, Contains(candidate_9x9(4, 4, 5)));
  EXPECT_THAT(step.sightlines, Contains(Sightline{cell_9x9(2, 3), cell_9x9(4, 4), 0}));
  EXPECT_THAT(step.premises, Contains(Premise::of_clue(0)));
  EXPECT_THAT(describe(*game.puzzle.layout, step), HasSubstr("r2c3 sees r4c4"));
}

TEST(HintAmongClues, EachHintStandsByItselfAndTogetherTheySolveThePuzzle) {
  for (const Technique technique : {Technique::Innies, Technique::ArrowBounds, Technique::WhisperHighLow}) {
    Game game{example_of(technique).puzzle, Grid(81)};
    Position position(game.puzzle);
    while (!position.solved()) {
      const Advice advice = hint(game);
      ASSERT_EQ(advice.status, AdviceStatus::Ok);
      ASSERT_FALSE(advice.steps.back().placements.empty());
      for (const Step& step : advice.steps) {
        EXPECT_TRUE(proves(position, step));
        apply(step, position);
        game.eliminated.insert(game.eliminated.end(), step.eliminations.begin(), step.eliminations.end());
      }
      game.entries = position.grid();
    }
    EXPECT_EQ(position.grid(), solution_of(game.puzzle));
  }
}

TEST(HintAmongClues, StopsWithItsBudget) {
  const Game game{example_of(Technique::ClashingClues).puzzle};
  EXPECT_EQ(explain(game, {.limits = {.search = 10'000}}).status, AdviceStatus::Timeout);
}

TEST(GradeAmongClues, IsTheLowestCeilingUnderWhichThePuzzleIsSolved) {
  const Puzzle puzzle = example_of(Technique::InnieOutie).puzzle;
  const Difficulty difficulty = grade(puzzle).difficulty.value();
  EXPECT_TRUE(info(difficulty.technique).rating <= difficulty.rating);
  Budget budget;
  EXPECT_EQ(rate(puzzle, difficulty.rating, budget).value().rating, difficulty.rating);
  EXPECT_FALSE(rate(puzzle, difficulty.rating + -1, budget));
}

TEST(GradeAmongClues, DoesNotDependOnWhatWasGradedBefore) {
  const Puzzle puzzle = example_of(Technique::KillerPair).puzzle;
  Budget first;
  const Rating rating = rate(puzzle, kAnyRating, first).value().rating;
  Budget again;
  EXPECT_EQ(rate(puzzle, kAnyRating, again).value().rating, rating);
  EXPECT_EQ(again.spent(), first.spent());
}

}  // namespace
}  // namespace sudoku
