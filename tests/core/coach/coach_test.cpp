#include <gmock/gmock.h>

#include "coach/advice.hpp"
#include "coach/notes.hpp"
#include "hints/checker.hpp"
#include "support/boards.hpp"

namespace sudoku {
namespace {

using testing::IsEmpty;
using testing::SizeIs;

void play(const Step& step, Game& game) {
  for (const auto& [cell, digit] : step.placements) game.entries.set(cell, digit);
  game.eliminated.insert(game.eliminated.end(), step.eliminations.begin(), step.eliminations.end());
}

class Coach : public testing::Test {
 protected:
  // Plays on until the next digit takes eliminations.
  Advice reach_a_long_hint() {
    while (true) {
      Advice advice = hint(game);
      if (advice.steps.size() > 1) return advice;
      play(advice.steps.at(0), game);
    }
  }

  void note_all_candidates() {
    const Position position = position_of(game);
    for (const Cell cell : position.open_cells()) game.notes[cell] = position.candidates(cell);
  }

  Candidate wrong_candidate() const {
    const Position position = position_of(game);
    for (const Cell cell : position.open_cells()) {
      const DigitSet wrong = position.candidates(cell).without(solution.digit(cell));
      if (wrong.any()) return {cell, wrong.first()};
    }
    throw std::logic_error("every open cell is a single");
  }

  Game game{generated(classic(), Level::Hard, 11), Grid(81), IdMap<Cell, DigitSet>(81)};
  Grid solution = solution_of(game.puzzle);
};

TEST_F(Coach, CheckTellsAWrongDigitFromAClash) {
  EXPECT_EQ(check(game).status, CheckStatus::Correct);
  const Candidate wrong = wrong_candidate();
  const DigitSet clashing = classic()->digits() - position_of(game).candidates(wrong.cell);

  game.entries.set(wrong.cell, wrong.digit);
  CheckResult result = check(game);
  EXPECT_EQ(result.status, CheckStatus::Mistakes);
  ASSERT_THAT(result.mistakes, SizeIs(1));
  EXPECT_EQ(result.mistakes[0].entry, wrong);
  EXPECT_TRUE(result.mistakes[0].clashes_with.empty());

  game.entries.set(wrong.cell, clashing.first());
  result = check(game);
  ASSERT_THAT(result.mistakes, SizeIs(1));
  EXPECT_TRUE(result.mistakes[0].clashes_with.any());

  game.entries = solution;
  EXPECT_EQ(check(game).status, CheckStatus::Solved);
  EXPECT_EQ(hint(game).status, AdviceStatus::Solved);
}

TEST_F(Coach, HintNamesAMistakeBeforeAnyTechnique) {
  const Candidate wrong = wrong_candidate();
  game.entries.set(wrong.cell, wrong.digit);
  const Advice advice = hint(game);
  EXPECT_EQ(advice.status, AdviceStatus::Mistakes);
  EXPECT_THAT(advice.mistakes, SizeIs(1));
  EXPECT_THAT(advice.steps, IsEmpty());
}

TEST_F(Coach, HintDoesNotRepeatAnAppliedStep) {
  const Advice before = reach_a_long_hint();
  play(before.steps.front(), game);
  for (const Step& step : hint(game).steps) EXPECT_NE(step.premises, before.steps.front().premises);
}

TEST_F(Coach, FullNotesAreThePlayersCandidates) {
  reach_a_long_hint();
  note_all_candidates();
  const Cell cell = position_of(game).open_cells().first();
  game.notes[cell] = {solution.digit(cell)};
  const Advice advice = hint(game);
  EXPECT_EQ(advice.candidates[cell], game.notes[cell]);
  EXPECT_THAT(advice.steps, SizeIs(1));
}

TEST_F(Coach, PartialNotesAreNotEliminations) {
  const Advice before = reach_a_long_hint();
  const Cell cell = position_of(game).open_cells().first();
  game.notes[cell] = {solution.digit(cell)};
  const Advice after = hint(game);
  EXPECT_EQ(after.candidates, before.candidates);
  EXPECT_EQ(after.steps.size(), before.steps.size());
}

TEST_F(Coach, AStepThatPartialNotesShowIsNotRepeated) {
  const Advice before = reach_a_long_hint();
  const Step& first = before.steps.front();
  for (const Candidate& used : first.candidates) game.notes[used.cell] = before.candidates[used.cell];
  EXPECT_EQ(hint(game).steps.size(), before.steps.size());
  for (const Candidate& removed : first.eliminations) game.notes[removed.cell].erase(removed.digit);
  EXPECT_EQ(hint(game).steps.size(), before.steps.size() - 1);
}

TEST_F(Coach, NotesThatRuleOutTheTrueDigitArePointedOut) {
  const Candidate wrong = wrong_candidate();
  game.notes[wrong.cell] = {wrong.digit};
  const Advice partial = hint(game);
  EXPECT_EQ(partial.status, AdviceStatus::Ok);
  EXPECT_TRUE(partial.doubtful_cells == CellSet{wrong.cell});

  note_all_candidates();
  game.notes[wrong.cell] = {wrong.digit};
  const Advice full = hint(game);
  EXPECT_EQ(full.status, AdviceStatus::Notes);
  EXPECT_TRUE(full.doubtful_cells == CellSet{wrong.cell});
}

TEST_F(Coach, NotingADigitsPlacesInABoxRaisesNoDoubt) {
  const Candidate wrong = wrong_candidate();
  const House box = classic()->memberships(wrong.cell).front().house;
  for (const Cell cell : position_of(game).places(wrong.digit, box)) game.notes[cell] = {wrong.digit};
  EXPECT_TRUE(hint(game).doubtful_cells.empty());
}

TEST_F(Coach, MovesComeSimplestFirstAndStartWithTheHint) {
  const Advice listed = moves(game);
  ASSERT_THAT(listed.steps, SizeIs(testing::Gt(10)));
  const auto by_rating = [](const Step& one, const Step& other) { return one.rating < other.rating; };
  EXPECT_TRUE(std::is_sorted(listed.steps.begin(), listed.steps.end(), by_rating));
  EXPECT_EQ(listed.steps.front().placements, hint(game).steps.front().placements);
}

TEST(Hint, HasNoStepThatItsDigitCanDoWithout) {
  int long_hints = 0;
  for (int seed = 0; seed < 12; ++seed) {
    Game game{generated(classic(), Level::Hard, seed), Grid(81)};
    for (Advice advice = hint(game); advice.status == AdviceStatus::Ok; advice = hint(game)) {
      EXPECT_THAT(advice.steps.back().placements, SizeIs(1));
      long_hints += advice.steps.size() > 2 ? 1 : 0;
      for (std::size_t dropped = 0; dropped + 1 < advice.steps.size(); ++dropped) {
        Position position = position_of(game);
        bool stands = true;
        for (std::size_t index = 0; index < advice.steps.size() && stands; ++index) {
          if (index == dropped) continue;
          stands = proves(position, advice.steps[index]);
          apply(advice.steps[index], position);
        }
        EXPECT_FALSE(stands) << "seed " << seed << ", step " << dropped;
      }
      for (const Step& step : advice.steps) play(step, game);
    }
    EXPECT_EQ(check(game).status, CheckStatus::Solved);
  }
  EXPECT_GT(long_hints, 3);
}

TEST(Hint, UsesUniquenessOnlyWhenAllowedAndProved) {
  const auto assumes_unique = [](const Advice& advice) {
    return std::any_of(advice.steps.begin(), advice.steps.end(),
                       [](const Step& step) { return step.assumes_unique(); });
  };
  Puzzle puzzle = generate({.layout = classic(), .technique = Technique::UniqueRectangle1, .seed = 1}).puzzle;
  EXPECT_TRUE(assumes_unique(explain({puzzle})));
  const Advice without = explain({puzzle}, {.uniqueness = false});
  EXPECT_EQ(without.status, AdviceStatus::Ok);
  EXPECT_FALSE(assumes_unique(without));

  for (const Cell cell : classic()->cells(House(4))) puzzle.givens.clear(cell);
  for (const Cell cell : classic()->cells(House(3))) puzzle.givens.clear(cell);
  const Advice ambiguous = explain({puzzle});
  EXPECT_EQ(ambiguous.status, AdviceStatus::Multiple);
  EXPECT_FALSE(assumes_unique(ambiguous));
}

TEST(Hint, ShowsTheDigitsThatCrossHatchAHiddenSingle) {
  const Puzzle puzzle = generated(classic(), Level::Beginner, 3);
  Position position(puzzle);
  int singles = 0;
  for (const Step& step : explain({puzzle}).steps) {
    if (step.technique == Technique::HiddenSingle) {
      CellSet unexplained = position.open_cells() & classic()->cell_set(step.houses.at(0).house);
      for (const Cell blocker : step.groups.at(0).cells) unexplained -= classic()->peers(blocker);
      EXPECT_TRUE(unexplained == CellSet{step.placements.at(0).cell});
      ++singles;
    }
    apply(step, position);
  }
  EXPECT_GT(singles, 10);
}

TEST(Hint, SaysSoWhenThePuzzleHasNoSolution) {
  EXPECT_EQ(hint({puzzle_from("1..1............")}).status, AdviceStatus::None);
}

}  // namespace
}  // namespace sudoku
