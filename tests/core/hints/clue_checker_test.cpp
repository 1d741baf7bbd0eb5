#include <gmock/gmock.h>

#include <functional>

#include "clues/clues.hpp"
#include "hints/catalogue.hpp"
#include "hints/checker.hpp"
#include "hints/clues/showing.hpp"
#include "hints/find.hpp"
#include "support/boards.hpp"
#include "support/examples.hpp"

namespace sudoku {
namespace {

// A step through clues that the technique finds in the example of `example`, changed, must fail where it passed.
void expect_rejected(Technique technique, Technique example, const std::function<void(Step&)>& corrupt) {
  const Position position = example_of(example).position;
  Budget budget;
  std::vector<Step> steps = unsorted_steps(position, {.techniques = {technique}, .among_clues = true}, budget);
  std::erase_if(steps, [](const Step& each) { return each.parts.empty(); });
  Step step = steps.at(0);
  show_clues(position, step);
  ASSERT_TRUE(certify(position, step));
  corrupt(step);
  EXPECT_FALSE(proves(position, step));
  EXPECT_THROW(certify(position, step), std::logic_error);
}

void expect_rejected(Technique technique, const std::function<void(Step&)>& corrupt) {
  expect_rejected(technique, technique, corrupt);
}

CellSum& sum_in(Step& step) {
  return step.parts.front().sum.value();
}

TEST(ClueChecker, DoesTheArithmeticOfTheRuleOf45Again) {
  expect_rejected(Technique::Innies, [](Step& step) { ++sum_in(step).total; });
  expect_rejected(Technique::Innies, [](Step& step) { sum_in(step).addends.pop_back(); });
  expect_rejected(Technique::Innies, [](Step& step) { sum_in(step).addends.back().sign *= -1; });
  expect_rejected(Technique::Outies, [](Step& step) { ++sum_in(step).addends.front().index; });
  expect_rejected(Technique::InnieOutie, [](Step& step) { std::swap(sum_in(step).added, sum_in(step).subtracted); });
}

TEST(ClueChecker, RejectsArithmeticThatIsRightButNotAboutThisPuzzle) {
  for (const int addend : {0, 1}) {
    expect_rejected(Technique::Innies, [addend](Step& step) {
      Addend& changed = sum_in(step).addends.at(addend);
      ++changed.total;
      sum_in(step).total += changed.sign;
    });
  }
}

TEST(ClueChecker, RejectsAPartOfAnotherClueOrOfNone) {
  for (const int clue : {-1, 2000}) {
    expect_rejected(Technique::DotPair, [clue](Step& step) { step.parts.front().clue = clue; });
    expect_rejected(Technique::DotPair, [clue](Step& step) { step.rely_on(Premise::of_clue(clue)); });
  }
  expect_rejected(Technique::DotPair, [](Step& step) { step.parts.front().clue.reset(); });
  expect_rejected(Technique::DotPair, [](Step& step) { step.parts.clear(); });
  expect_rejected(Technique::CageCombination, [](Step& step) {
    step.parts.front().clue = step.parts.front().clue == 0 ? 1 : 0;
    step.rely_on(Premise::of_clue(*step.parts.front().clue));
  });
}

TEST(ClueChecker, RejectsListsThatLeaveOutWhatIsPossible) {
  const auto strike_first = [](Step& step) {
    Part& part = step.parts.front();
    part.struck.push_back(part.combinations.at(0));
  };
  expect_rejected(Technique::CageCombination, strike_first);
  expect_rejected(Technique::RenbanRange, strike_first);
  expect_rejected(Technique::CageMustHold, [](Step& step) { step.parts.front().combinations = {DigitSet()}; });
  expect_rejected(Technique::SandwichCombination,
                  [](Step& step) { step.parts.front().combinations = {digits_numbered({1})}; });
  expect_rejected(Technique::DotPair, [](Step& step) {
    std::vector<std::vector<Digit>>& ways = step.parts.front().ways;
    ways.at(0).assign(ways.at(0).size(), step.eliminations.front().digit);
  });
}

TEST(ClueChecker, RejectsWrongBounds) {
  expect_rejected(Technique::ThermometerBounds, [](Step& step) {
    CellLimit& limit = step.parts.front().limits.at(0);
    limit.high = Digit(limit.high.index() + 1);
  });
  expect_rejected(Technique::ArrowBounds, [](Step& step) {
    TotalRange& range = sum_in(step).added_range.value();
    range.low = range.high;
  });
}

TEST(ClueChecker, HoldsEachLinkOfAChainToItsClue) {
  expect_rejected(Technique::ClueChain, [](Step& step) { step.end_links.clear(); });
  expect_rejected(Technique::ClueChain, [](Step& step) {
    for (std::vector<Link>* links : {&step.links, &step.end_links}) {
      for (Link& link : *links) link.part = link.clue = std::nullopt;
    }
  });
}

TEST(ClueChecker, HoldsEachLineOfAForcingChainToItsClue) {
  const auto with_lines_through_clues = [](const std::function<void(Inference&)>& corrupt) {
    expect_rejected(Technique::DynamicForcingChain, Technique::ClueChain, [&corrupt](Step& step) {
      for (Branch& branch : step.branches) {
        for (Inference& line : branch.inferences) {
          if (line.reason == Reason::Clue) corrupt(line);
        }
      }
    });
  };
  with_lines_through_clues([](Inference& line) { line.from.clear(); });
  with_lines_through_clues([](Inference& line) { line.part.reset(); });
  with_lines_through_clues([](Inference& line) { line.clue = -1; });
}

TEST(UniquenessAmongClues, NoPatternIsFoundThatTouchesOne) {
  for (const TechniqueInfo& row : catalogue()) {
    if (!row.assumes_unique) continue;
    SCOPED_TRACE(row.id);
    const auto [puzzle, plain] = example_of(row.technique);
    if (puzzle.layout->size() > kMaxSizeWithClues) continue;
    Budget budget;
    const Step step = simplest_step(plain, {.techniques = {row.technique}}, budget).value();
    const Cell corner = step.deadly_pattern.front().cell;

    Position clued(with_clues(puzzle, {{ClueKind::Cage, {corner}}}));
    for (const Cell cell : CellSet(clued.open_cells())) {
      if (plain.grid().filled(cell)) clued.place({cell, plain.grid().digit(cell)});
    }
    for (const Cell cell : clued.open_cells()) keep_only(clued, cell, plain.candidates(cell));
    EXPECT_FALSE(proves(clued, step));
    for (const Step& found : all_steps(clued, {.techniques = {row.technique}}, budget)) {
      EXPECT_TRUE(proves(clued, found));
    }
  }
}

}  // namespace
}  // namespace sudoku
