#include "lab/strategy.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "board/error.hpp"
#include "formats/writer.hpp"
#include "lab/assignment.hpp"
#include "lab/house_matching.hpp"
#include "search/reference.hpp"
#include "support/boards.hpp"

namespace sudoku::lab {
namespace {

Outcome outcome_of(const Puzzle& puzzle, Strategy strategy, std::int64_t work = Budget::kUnlimited) {
  Budget budget(work);
  Recorder no_frames;
  return run_strategy(puzzle, {strategy}, budget, no_frames);
}

// Unique, ambiguous and unsolvable ones; the last have one more given that clashes with nothing.
std::vector<Puzzle> mixed_puzzles(int rounds) {
  Random random(1);
  std::vector<Puzzle> puzzles;
  for (const LayoutPtr& layout : assorted_layouts()) {
    for (int round = 0; round < rounds; ++round) {
      Puzzle puzzle = with_random_holes(layout, layout->cell_count() * (52 + random.below(14)) / 100, random);
      puzzles.push_back(puzzle);
      const Position position(puzzle);
      const Cell cell = position.open_cells().first();
      puzzle.givens.set(cell, position.candidates(cell).last());
      puzzles.push_back(puzzle);
    }
  }
  return puzzles;
}

// Each cell's digits after propagation alone; nothing at all if that fails.
IdMap<Cell, DigitSet> filtered(const Puzzle& puzzle, Strategy strategy) {
  SearchState state(puzzle);
  Budget budget;
  IdMap<Cell, DigitSet> domains(puzzle.layout->cell_count());
  if (!Propagation(method_of({strategy}, *puzzle.layout)->filters).start(state, budget)) return domains;
  for (const Cell cell : puzzle.layout->cells()) domains[cell] = state.position().domain(cell);
  return domains;
}

std::vector<Puzzle> hard_puzzles() {
  std::vector<Puzzle> puzzles;
  for (int seed = 1; seed <= 6; ++seed) puzzles.push_back(generated(classic(), Level::Expert, seed));
  return puzzles;
}

TEST(Strategies, AllCompleteOnesAgreeWithThePlainSolver) {
  std::vector<Puzzle> puzzles = mixed_puzzles(6);
  for (const Puzzle& puzzle : hard_puzzles()) puzzles.push_back(puzzle);
  std::array<int, 3> seen{};
  for (const Puzzle& puzzle : puzzles) {
    const std::vector<Grid> expected = reference_solutions(puzzle, 2);
    const std::array statuses{SolveStatus::None, SolveStatus::Unique, SolveStatus::Multiple};
    ++seen[expected.size()];
    for (const StrategyInfo& row : kStrategies) {
      if (!row.complete) continue;
      const SolveResult result = outcome_of(puzzle, row.strategy).result;
      ASSERT_EQ(result.status, statuses[expected.size()]) << row.id << " " << to_line(*puzzle.layout, puzzle.givens);
      EXPECT_TRUE(expected.size() != 1 || result.solutions == expected);
      for (const Grid& solution : result.solutions) {
        EXPECT_EQ(solution.filled_count(), solution.cell_count());
        EXPECT_TRUE(clashing_cells(*puzzle.layout, solution).empty());
      }
    }
  }
  EXPECT_GT(*std::min_element(seen.begin(), seen.end()), 5);
}

TEST(Strategies, StrongerFiltersPruneAtLeastWhatWeakerOnesDoAndSometimesMore) {
  std::vector<Puzzle> puzzles = mixed_puzzles(4);
  for (const Puzzle& puzzle : hard_puzzles()) puzzles.push_back(puzzle);
  for (const auto& [weak, strong] : {std::pair(Strategy::ForwardChecking, Strategy::ArcConsistency),
                                     {Strategy::ArcConsistency, Strategy::Matching},
                                     {Strategy::ArcConsistency, Strategy::MacLookahead},
                                     {Strategy::Matching, Strategy::OverlappingRules}}) {
    int gains = 0;
    for (const Puzzle& puzzle : puzzles) {
      const auto more = filtered(puzzle, weak);
      const auto fewer = filtered(puzzle, strong);
      for (const Cell cell : puzzle.layout->cells()) ASSERT_TRUE(fewer[cell].within(more[cell]));
      gains += fewer == more ? 0 : 1;
    }
    EXPECT_GT(gains, 0);
  }
}

TEST(Strategies, ArcConsistencyOnHiddenVariablesEqualsTheMatchingFilter) {
  std::vector<Puzzle> puzzles = mixed_puzzles(6);
  for (const Puzzle& puzzle : hard_puzzles()) puzzles.push_back(puzzle);
  for (const Puzzle& puzzle : puzzles) {
    EXPECT_EQ(filtered(puzzle, Strategy::HiddenVariable), filtered(puzzle, Strategy::Matching));
    // With the same branching, equal filters also make the same tree.
    const Outcome tables = outcome_of(puzzle, Strategy::HiddenVariable);
    const Outcome matching = outcome_of(puzzle, Strategy::Matching);
    EXPECT_EQ(tables.result.nodes, matching.result.nodes);
    EXPECT_EQ(tables.failures, matching.failures);
  }
}

TEST(Strategies, ASpentBudgetIsATimeoutAndNeverAVerdict) {
  const Puzzle puzzle = generated(classic(), Level::Expert, 1);
  for (const StrategyInfo& row : kStrategies) {
    EXPECT_EQ(outcome_of(puzzle, row.strategy, 10).result.status, SolveStatus::Timeout) << row.id;
  }
}

TEST(Strategies, RefuseWhatWouldNotFitInMemory) {
  EXPECT_THROW(outcome_of(blank_puzzle(Layout::make({2, 5})), Strategy::HiddenVariable), Error);
  EXPECT_THROW(outcome_of(blank_puzzle(Layout::make({6, 6})), Strategy::Sat3d), Error);
}

TEST(Strategies, FramesReplayToTheSolutionAndShowEveryFailure) {
  const Puzzle puzzle = generated(Layout::make({2, 3}), Level::Expert, 1);
  for (const StrategyInfo& row : kStrategies) {
    Budget budget;
    Recorder recorder(100'000);
    const Outcome outcome = run_strategy(puzzle, {row.strategy, SolveGoal::FirstSolution}, budget, recorder);
    ASSERT_FALSE(recorder.truncated());
    std::vector<int> board(puzzle.layout->cell_count(), -1);
    std::int64_t failures = 0;
    for (const Frame& frame : recorder.frames()) {
      for (const CellState& state : frame.changes) board[state.cell.index()] = state.number;
      failures += frame.kind == FrameKind::Fail ? 1 : 0;
    }
    EXPECT_EQ(failures, outcome.failures) << row.id;
    EXPECT_EQ(recorder.frames().back().kind, FrameKind::Solution) << row.id;
    const Grid solution = solution_of(puzzle);
    for (const Cell cell : puzzle.layout->cells()) EXPECT_EQ(board[cell.index()], solution.number(cell)) << row.id;
  }
}

TEST(Strategies, ARecordingSaysWhenItIsCutShort) {
  Budget budget;
  Recorder recorder(3);
  run_strategy(blank_puzzle(classic()), {Strategy::ForwardChecking}, budget, recorder);
  EXPECT_EQ(recorder.frames().size(), 3U);
  EXPECT_TRUE(recorder.truncated());
}

TEST(MinConflicts, SolvesEasyPuzzlesButNeverClaimsThatThereIsNoSolutionOrOnlyOne) {
  const Puzzle easy = generated(classic(), Level::Beginner, 1);
  EXPECT_EQ(outcome_of(easy, Strategy::MinConflicts).result.solutions, std::vector{solution_of(easy)});
  std::vector<Puzzle> puzzles = mixed_puzzles(2);
  puzzles.push_back(puzzle_from("11.............."));
  for (const Puzzle& puzzle : puzzles) {
    const SolveStatus status = outcome_of(puzzle, Strategy::MinConflicts, 20'000).result.status;
    EXPECT_TRUE(status == SolveStatus::Timeout ||
                (status == SolveStatus::Solved && !reference_solutions(puzzle, 1).empty()));
  }
}

TEST(MinConflicts, AColumnGetsTheBestOfAllItsArrangements) {
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    std::vector costs(1 + round % 6, std::vector<int>(1 + round % 6));
    for (std::vector<int>& row : costs) std::generate(row.begin(), row.end(), [&] { return random.below(20); });
    const auto total = [&costs](const std::vector<int>& columns) {
      int sum = 0;
      for (std::size_t row = 0; row < costs.size(); ++row) sum += costs[row][columns[row]];
      return sum;
    };
    std::vector<int> order(costs.size());
    std::iota(order.begin(), order.end(), 0);
    int least = total(order);
    while (std::next_permutation(order.begin(), order.end())) least = std::min(least, total(order));
    const std::vector<int> chosen = cheapest_assignment(costs);
    EXPECT_TRUE(std::is_permutation(chosen.begin(), chosen.end(), order.begin()));
    EXPECT_EQ(total(chosen), least);
  }
}

TEST(HouseMatching, RemovesTheEdgesBetweenComponents) {
  Position position(blank_puzzle(Layout::make({2, 2})));
  keep_only(position, Cell(0), digits_numbered({1, 2}));
  keep_only(position, Cell(1), digits_numbered({1, 2}));
  const HouseMatching matching = match_house(position, House(0));
  ASSERT_TRUE(matching.feasible);
  DigitSet matched;
  for (const MatchedCell& cell : matching.cells) {
    const bool in_pair = cell.cell.index() < 2;
    EXPECT_EQ(cell.component, in_pair ? 0 : 1);
    EXPECT_EQ(cell.removed, in_pair ? DigitSet() : digits_numbered({1, 2}));
    EXPECT_TRUE((cell.candidates - cell.removed).contains(cell.matched.value()));
    matched.insert(*cell.matched);
  }
  EXPECT_EQ(matched, matching.digits);

  keep_only(position, Cell(2), digits_numbered({1, 2}));
  const HouseMatching crowded = match_house(position, House(0));
  EXPECT_FALSE(crowded.feasible);
  EXPECT_EQ(std::count_if(crowded.cells.begin(), crowded.cells.end(), [](const auto& cell) { return !cell.matched; }),
            1);
}

}  // namespace
}  // namespace sudoku::lab
