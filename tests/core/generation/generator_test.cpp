#include "generation/generator.hpp"

#include <gmock/gmock.h>

#include <set>

#include "board/error.hpp"
#include "coach/advice.hpp"
#include "formats/writer.hpp"
#include "search/reference.hpp"
#include "support/boards.hpp"

namespace sudoku {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Generator, MakesUniquePuzzlesInTheirLevelsBand) {
  for (const LevelInfo& band : kLevels) {
    for (int seed = 0; seed < 4; ++seed) {
      const GeneratedPuzzle made = generate({.layout = classic(), .level = band.level, .seed = batch_seed(9, seed)});
      EXPECT_EQ(reference_solutions(made.puzzle, 2).size(), 1);
      const Rating rating = grade(made.puzzle).difficulty.value().rating;
      EXPECT_EQ(rating, made.difficulty.rating);
      EXPECT_TRUE(rating >= band.lowest && rating <= band.highest) << band.name << " rated " << rating.value();
    }
  }
}

TEST(Generator, GivesABeginnerAtLeast45PercentOfTheCells) {
  for (const LayoutPtr& layout : {Layout::make({2, 2}), Layout::make({2, 3}), classic(), Layout::make({4, 4})}) {
    EXPECT_GE(generated(layout, Level::Beginner, 1).givens.filled_count() * 100, layout->cell_count() * 45);
  }
}

TEST(Generator, PlacesGivensSymmetrically) {
  const auto expect_symmetric = [](Symmetry symmetry, const auto& image) {
    const Grid givens = generate({.layout = classic(), .symmetry = symmetry}).puzzle.givens;
    for (int row = 1; row <= 9; ++row) {
      for (int column = 1; column <= 9; ++column) {
        EXPECT_EQ(givens.filled(cell_9x9(row, column)), givens.filled(image(row, column)));
      }
    }
  };
  expect_symmetric(Symmetry::HalfTurn, [](int down, int across) { return cell_9x9(10 - down, 10 - across); });
  expect_symmetric(Symmetry::Mirror, [](int down, int across) { return cell_9x9(down, 10 - across); });
  expect_symmetric(Symmetry::Diagonal, [](int down, int across) { return cell_9x9(across, down); });
}

TEST(Generator, RepeatsForASeedAndDiffersBetweenSeeds) {
  EXPECT_EQ(generated(classic(), Level::Hard, 7).givens, generated(classic(), Level::Hard, 7).givens);
  std::set<std::string> solutions;
  for (int index = 0; index < 20; ++index) {
    const Puzzle puzzle = generated(classic(), Level::Easy, batch_seed(index / 10, index % 10));
    solutions.insert(to_line(*classic(), solution_of(puzzle)));
  }
  EXPECT_EQ(solutions.size(), 20);
}

TEST(Generator, MakesAPuzzleThatNeedsATechniqueAndNothingHarder) {
  for (const Technique technique : {Technique::FullHouse, Technique::HiddenSingle, Technique::NakedSingle,
                                    Technique::XWing, Technique::WWing, Technique::XyChain}) {
    Technique hardest = Technique::FullHouse;
    for (const Step& step : explain({generate({.layout = classic(), .technique = technique}).puzzle}).steps) {
      hardest = std::max(hardest, step.technique);
    }
    EXPECT_EQ(hardest, technique);
  }
}

TEST(Generator, FailsRatherThanMislabel) {
  const GenerateRequest chains_on_4x4{.layout = Layout::make({2, 2}), .level = Level::Expert};
  EXPECT_THAT([&] { generate(chains_on_4x4); }, ThrowsMessage<Error>(HasSubstr("expert")));
  const GenerateRequest large_fish{.layout = classic(), .technique = Technique::LargeFish};
  EXPECT_THAT([&] { generate(large_fish); }, ThrowsMessage<Error>(HasSubstr("10x10")));
  const GenerateRequest easy_fish{.layout = classic(), .level = Level::Easy, .technique = Technique::XWing};
  EXPECT_THAT([&] { generate(easy_fish); }, ThrowsMessage<Error>(HasSubstr("x-wing is too hard")));
}

TEST(Generator, ReportsProgressAndStopsWhenTold) {
  std::vector<double> reports;
  const auto watcher = [&reports](double spent) {
    reports.push_back(spent);
    return reports.size() < 3;
  };
  EXPECT_THROW(generate({.layout = classic(), .technique = Technique::HiddenQuad}, watcher), Error);
  ASSERT_EQ(reports.size(), 3);
  EXPECT_TRUE(0 < reports[0] && reports[0] < reports[2] && reports[2] < 1);
}

TEST(Grader, RatesOnlyAPuzzleWithOneSolution) {
  const Grade ambiguous = grade(blank_puzzle(classic()));
  EXPECT_EQ(ambiguous.status, SolveStatus::Multiple);
  EXPECT_FALSE(ambiguous.difficulty);
}

TEST(Grader, GivesUpAboveItsCeiling) {
  const GeneratedPuzzle made = generate({.layout = classic(), .level = Level::Expert});
  Budget budget;
  EXPECT_TRUE(rate(made.puzzle, made.difficulty.rating, budget));
  EXPECT_FALSE(rate(made.puzzle, made.difficulty.rating + -1, budget));
}

}  // namespace
}  // namespace sudoku
