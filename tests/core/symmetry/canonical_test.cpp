#include "symmetry/canonical.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "board/error.hpp"
#include "formats/writer.hpp"
#include "search/reference.hpp"
#include "search/solver.hpp"
#include "support/boards.hpp"
#include "support/line_orders.hpp"
#include "symmetry/reshuffle.hpp"

namespace sudoku {
namespace {

std::vector<int> relabelled(std::vector<int> numbers) {
  std::vector<int> seen{0};
  for (int& number : numbers) {
    if (std::find(seen.begin(), seen.end(), number) == seen.end()) seen.push_back(number);
    number = static_cast<int>(std::find(seen.begin(), seen.end(), number) - seen.begin());
  }
  return numbers;
}

// The plain twin: every arrangement is tried.
std::vector<int> least_by_brute_force(const Puzzle& puzzle) {
  const Layout& layout = *puzzle.layout;
  std::vector<Grid> grids{puzzle.givens};
  if (layout.box().rows == 1 || layout.box().rows == layout.box().columns) {
    Grid& transposed = grids.emplace_back(layout.cell_count());
    for (const Cell cell : layout.cells()) {
      if (!puzzle.givens.filled(cell)) continue;
      transposed.set(layout.cell_at(layout.column_of(cell), layout.row_of(cell)), puzzle.givens.digit(cell));
    }
  }
  std::set<std::vector<int>> images;
  for (const Grid& grid : grids) {
    for (const std::vector<int>& image : rearrangements(layout, grid)) images.insert(relabelled(image));
  }
  return *images.begin();
}

TEST(CanonicalForm, IsTheLeastOfAllArrangements) {
  Random random(1);
  for (const BoxShape box : {BoxShape{2, 2}, {1, 4}, {2, 3}, {3, 2}}) {
    const LayoutPtr layout = Layout::make(box);
    for (int holes = 0; holes <= layout->cell_count(); holes += layout->size() == 4 ? 1 : 9) {
      const Puzzle puzzle = with_random_holes(layout, holes, random);
      EXPECT_EQ(numbers_of(canonical_form(puzzle)), least_by_brute_force(puzzle)) << to_line(*layout, puzzle.givens);
    }
  }
}

TEST(CanonicalForm, LeavesTwoOfThe288SmallGrids) {
  const LayoutPtr layout = Layout::make({2, 2});
  std::set<std::vector<int>> forms;
  for (const Grid& grid : reference_solutions(blank_puzzle(layout), 1000)) {
    forms.insert(numbers_of(canonical_form({layout, grid})));
  }
  EXPECT_EQ(forms.size(), 2U);
}

TEST(CanonicalForm, IsTheSameForEveryDisguise) {
  Random random(2);
  for (const BoxShape box : {BoxShape{3, 3}, {2, 4}, {1, 6}, {2, 5}, {3, 4}}) {
    const LayoutPtr layout = Layout::make(box);
    for (int holes = layout->cell_count(); holes > layout->size(); holes = holes * 9 / 10 - 1) {
      const Puzzle puzzle = with_random_holes(layout, holes, random);
      const Grid form = canonical_form(puzzle);
      EXPECT_EQ(canonical_form(reshuffled(puzzle, random)), form) << to_line(*layout, puzzle.givens);
      EXPECT_EQ(form.filled_count(), puzzle.givens.filled_count());
    }
  }
}

TEST(CanonicalForm, RefusesVariantsAndLargeBoardsByName) {
  const auto refusal = [](const LayoutPtr& layout, const char* cause) {
    EXPECT_THAT([&] { canonical_form(blank_puzzle(layout)); },
                testing::ThrowsMessage<Error>(testing::HasSubstr(cause)));
  };
  refusal(Layout::make({4, 4}), "12x12");
  refusal(Layout::make({1, 10}), "9x9 for a Latin square");
  refusal(Layout::make({3, 3}, Variant::Diagonal), "diagonal");
}

TEST(Reshuffle, ChangesTheLookButNotTheNumberOfSolutions) {
  Random random(3);
  for (const LayoutPtr& layout : assorted_layouts()) {
    for (int round = 0; round < 10; ++round) {
      const Puzzle puzzle = with_random_holes(layout, layout->cell_count() * 3 / 5, random);
      const Puzzle disguise = reshuffled(puzzle, random);
      Budget budget;
      EXPECT_NE(disguise.givens, puzzle.givens);
      EXPECT_EQ(count_solutions(disguise, 500, budget).found, count_solutions(puzzle, 500, budget).found);
    }
  }
}

}  // namespace
}  // namespace sudoku
