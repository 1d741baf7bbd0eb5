#include "hints/clue_techniques/last_looks.hpp"

#include <gmock/gmock.h>

#include "clues/clues.hpp"
#include "hints/checker.hpp"
#include "hints/clues/showing.hpp"
#include "hints/find.hpp"
#include "prose/step_text.hpp"
#include "support/boards.hpp"

namespace sudoku {
namespace {

std::optional<Step> checked_last_look(Finder find, const Position& position) {
  const StepQuery query{.techniques = every_technique(false), .among_clues = true};
  Budget budget;
  StepSink sink(query, kLastLookRating, budget);
  find(position, sink);
  if (sink.empty()) return std::nullopt;
  Step step = sink.take().front();
  show_clues(position, step);
  EXPECT_TRUE(certify(position, step));
  return step;
}

// Rows 1 and 2 less columns 1 and 2 leave 14 cells on each side, and the cages take up all but two of each.
TEST(SetSums, SetRowsAgainstColumns) {
  std::vector<Clue> cages;
  for (const int first : {3, 5, 7}) {
    cages.push_back({ClueKind::Cage, {}, first == 3 ? 23 : 22});
    cages.push_back({ClueKind::Cage, {}, 18});
    for (const int line : {1, 2}) {
      for (const int along : {first, first + 1}) {
        cages[cages.size() - 2].cells.push_back(cell_9x9(line, along));
        cages.back().cells.push_back(cell_9x9(along, line));
      }
    }
  }
  const Position position(with_clues(blank_puzzle(classic()), cages));
  const std::optional<Step> step = checked_last_look(&find_set_sums, position);
  ASSERT_TRUE(step);
  EXPECT_THAT(describe(*classic(), *step), testing::HasSubstr("leaves r9c1 + r9c2 = r1c9 + r2c9 + 13"));
  EXPECT_THAT(step->eliminations, testing::Contains(candidate_9x9(1, 9, 4)));
}

TEST(WatchedHouses, TakeFromEqualCellsADigitWhosePlacesTheySeeBetweenThem) {
  const Clue palindrome{ClueKind::Palindrome, {cell_9x9(1, 4), cell_9x9(2, 3), cell_9x9(3, 2), cell_9x9(4, 1)}};
  Position position(with_clues(blank_puzzle(classic()), {palindrome}));
  for (const Cell cell : {cell_9x9(2, 2), cell_9x9(2, 3), cell_9x9(3, 2), cell_9x9(3, 3)}) {
    keep_only(position, cell, digits_numbered({1, 2, 3, 4, 5, 6, 7, 8}));
  }
  const std::optional<Step> step = checked_last_look(&find_watched_houses, position);
  ASSERT_TRUE(step);
  EXPECT_THAT(step->eliminations, testing::ElementsAre(candidate_9x9(1, 4, 9), candidate_9x9(4, 1, 9)));
}

}  // namespace
}  // namespace sudoku
