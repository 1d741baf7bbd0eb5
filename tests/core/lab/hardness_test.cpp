#include <gtest/gtest.h>

#include <algorithm>

#include "board/error.hpp"
#include "generation/instance.hpp"
#include "lab/backbone.hpp"
#include "lab/embedding.hpp"
#include "search/reference.hpp"
#include "search/solver.hpp"
#include "support/boards.hpp"

namespace sudoku::lab {
namespace {

CellSet cells_alike_in(const Puzzle& puzzle, const std::vector<Grid>& solutions) {
  CellSet alike;
  for (const Cell cell : puzzle.layout->cells()) {
    const auto agrees = [&](const Grid& grid) { return grid.number(cell) == solutions.front().number(cell); };
    if (!puzzle.givens.filled(cell) && std::all_of(solutions.begin(), solutions.end(), agrees)) alike.insert(cell);
  }
  return alike;
}

TEST(Backbone, ExactIsWhatAllSolutionsShareAndLookAheadFindsAPartOfIt) {
  Random random(1);
  for (const LayoutPtr& layout : assorted_layouts()) {
    for (int round = 0; round < 8; ++round) {
      const int holes = layout->cell_count() * (50 + round) / 100;
      const Puzzle puzzle = with_random_holes(layout, holes, random);
      const std::vector<Grid> solutions = reference_solutions(puzzle, 1'000'000);
      Budget budget;
      const Backbone exact = exact_backbone(puzzle, budget);
      EXPECT_EQ(exact.cells, cells_alike_in(puzzle, solutions));
      EXPECT_DOUBLE_EQ(exact.fraction * holes, exact.cells.size());
      EXPECT_TRUE(look_ahead_backbone(puzzle, budget).cells.within(exact.cells));
      EXPECT_EQ(count_solutions(puzzle, 1'000'000, budget).found, std::ssize(solutions));
    }
  }
}

TEST(Backbone, LookAheadGoesPastSinglesAndSearchPastLookAhead) {
  Budget budget;
  EXPECT_EQ(look_ahead_backbone(generated(classic(), Level::Hard, 1), budget).fraction, 1);
  int gains = 0;
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const Puzzle puzzle = make_instance({.box = {4, 4}, .holes = 154, .seed = seed});
    gains += exact_backbone(puzzle, budget).fraction > look_ahead_backbone(puzzle, budget).fraction ? 1 : 0;
  }
  EXPECT_GT(gains, 0);
}

TEST(Backbone, HasNoFractionWithoutASolutionOrWithoutTime) {
  for (const auto find : {exact_backbone, look_ahead_backbone}) {
    Budget budget;
    EXPECT_EQ(find(puzzle_from("11.............."), budget).status, BackboneStatus::None);
    EXPECT_EQ(find(puzzle_from("123....4........"), budget).status, BackboneStatus::None);
    Budget little(100);
    EXPECT_EQ(find(blank_puzzle(classic()), little).status, BackboneStatus::Timeout);
  }
}

TEST(Counting, StopsAtTheLimitOnEitherSideOfTheSwitchOfSolvers) {
  for (const std::int64_t limit : {1, 2, 3, 2500}) {
    Budget budget;
    EXPECT_EQ(count_solutions(blank_puzzle(Layout::make({4, 4})), limit, budget).found, limit);
    EXPECT_EQ(count_solutions(blank_puzzle(classic()), limit, budget).found, limit);
  }
}

TEST(Embedding, KeepsTheNumberOfSolutions) {
  Random random(2);
  int unsolvable = 0;
  for (int round = 0; round < 60; ++round) {
    const int order = 2 + round % 4;
    const int columns = 2 + round % 3;
    Puzzle square = with_random_holes(Layout::make({1, order}), order * order * 2 / 3, random);
    if (round % 5 < 2) square.givens.set(Cell(0), Digit(random.below(order)));
    const Puzzle embedded = embed_latin_square(square, columns);
    const std::int64_t expected = std::ssize(reference_solutions(square, 1'000'000));
    Budget budget;
    EXPECT_EQ(embedded.layout->box(), (BoxShape{order, columns}));
    EXPECT_EQ(count_solutions(embedded, 1'000'000, budget).found, expected);
    unsolvable += expected == 0 ? 1 : 0;
  }
  EXPECT_GT(unsolvable, 0);
}

TEST(Embedding, RefusesBoxesAndBoardsPastTheLimit) {
  EXPECT_THROW(embed_latin_square(blank_puzzle(classic()), 2), Error);
  EXPECT_THROW(embed_latin_square(blank_puzzle(Layout::make({1, 9})), 8), Error);
}

}  // namespace
}  // namespace sudoku::lab
