#include <gmock/gmock.h>

#include <functional>
#include <string>

#include "board/error.hpp"
#include "clues/clues.hpp"
#include "coach/advice.hpp"
#include "coach/cages.hpp"
#include "formats/clue_value.hpp"
#include "formats/dimacs.hpp"
#include "formats/game_value.hpp"
#include "formats/writers/export.hpp"
#include "grading/grader.hpp"
#include "hints/forcing/trail.hpp"
#include "lab/backbone.hpp"
#include "lab/counting.hpp"
#include "lab/embedding.hpp"
#include "lab/strategy.hpp"
#include "search/diagnosis.hpp"
#include "support/boards.hpp"
#include "symmetry/canonical.hpp"
#include "symmetry/reshuffle.hpp"

namespace sudoku {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Clue cage_of(std::initializer_list<int> cells, std::optional<int> sum) {
  return {ClueKind::Cage, {cells.begin(), cells.end()}, sum};
}

Puzzle blank_with(const std::vector<Clue>& clues) {
  return with_clues(blank_puzzle(classic()), clues);
}

// A killer without givens, whose solution is 1234 3412 2143 4321.
std::vector<Clue> small_cages() {
  return {cage_of({0}, 1),     cage_of({1, 2}, 5), cage_of({3, 7, 11}, 9), cage_of({4, 8}, 5),  cage_of({5, 6}, 5),
          cage_of({9, 10}, 5), cage_of({12}, 4),   cage_of({13}, 3),       cage_of({14, 15}, 3)};
}

Puzzle small_killer(const std::vector<Clue>& cages = small_cages()) {
  return with_clues(blank_puzzle(Layout::make({2, 2})), cages);
}

void expect_error(const std::function<void()>& action, const std::string& part) {
  EXPECT_THAT(action, ThrowsMessage<Error>(HasSubstr(part)));
}

TEST(CluedPuzzle, StillUnpacksIntoLayoutAndGivens) {
  const Puzzle puzzle = blank_puzzle(classic());
  const auto& [layout, givens] = puzzle;
  EXPECT_EQ(&givens, &puzzle.givens);
  auto [own_layout, own_givens] = puzzle;
  own_givens.set(Cell(0), Digit(0));
  EXPECT_EQ(own_layout, layout);
  EXPECT_EQ(puzzle.givens.filled_count(), 0);
}

TEST(CluedPuzzle, LosesItsPeersAndHousesWithItsClues) {
  const Puzzle puzzle = blank_with({{ClueKind::AntiKnight}, {ClueKind::RisingDiagonal}});
  EXPECT_FALSE(is_plain(puzzle));
  EXPECT_EQ(with_clues(puzzle, {}).layout, classic());
  EXPECT_TRUE(is_plain(with_clues(puzzle, {})));
}

TEST(CluedPuzzle, HouseCluesCombineAndAreNotAddedTwiceThroughJson) {
  const Puzzle puzzle = with_clues(blank_puzzle(Layout::make({3, 3}, Variant::Diagonal)),
                                   {{ClueKind::Windoku}, {ClueKind::RisingDiagonal}});
  BoardMaker boards({});
  for (const Puzzle& each : {puzzle, game_from_value(to_value(Game{puzzle}), boards).puzzle}) {
    EXPECT_EQ(each.layout->house_count(), 33);
    EXPECT_THAT(houses_of(each.clues, 0), ElementsAre(House(29), House(30), House(31), House(32)));
    EXPECT_THAT(houses_of(each.clues, 1), ElementsAre(House(28)));
    EXPECT_TRUE(has_only_houses(each));
  }
}

TEST(CluedPuzzle, PositionsTrailsAndClashesShareItsPeers) {
  Puzzle puzzle = blank_with({{ClueKind::AntiKnight}});
  const Candidate here = candidate_9x9(1, 3, 5);
  const Candidate knight = candidate_9x9(2, 5, 5);
  EXPECT_EQ(clue_making_peers(puzzle.clues, here.cell, knight.cell), 0);

  Position position(puzzle);
  Trail trail(position);
  trail.add({Literal(here, true)});
  ASSERT_TRUE(trail.propagate(0, Propagation::Dynamic));
  EXPECT_TRUE(trail.knows(Literal(knight, false)));
  position.place(here);
  EXPECT_FALSE(position.has(knight));

  puzzle.givens.set(here.cell, here.digit);
  EXPECT_FALSE(Position(puzzle).has(knight));
  puzzle.givens.set(knight.cell, knight.digit);
  EXPECT_EQ(clashing_cells(*puzzle.layout, puzzle.givens), (CellSet{here.cell, knight.cell}));
}

TEST(CluedPuzzle, ABadClueIsRefusedWithItsCause) {
  const std::vector<Cell> apart{Cell(0), Cell(2)};
  const std::vector<std::pair<Clue, std::string>> cases{
      {cage_of({0, 0}, 3), "clue 1 (cage) lists a cell twice"},
      {cage_of({81}, 3), "off the board"},
      {cage_of({}, 3), "1 to 9 cells"},
      {cage_of({0}, 0), "\"sum\" from 1"},
      {{ClueKind::Ratio, apart}, "share a side"},
      {{ClueKind::Difference, {Cell(8), Cell(9)}}, "share a side"},
      {{ClueKind::Renban, apart, 3}, "takes no \"value\""},
      {{ClueKind::Sandwich, apart, 3}, "9 cells, not 2"},
      {{ClueKind::LittleKiller, {Cell(0), Cell(10)}, 3}, "whole diagonal"},
      {{.kind = ClueKind::Quadruple, .cells = apart, .digits = {Digit(0)}}, "one corner"},
      {{.kind = ClueKind::Arrow, .cells = {Cell(1)}, .lines = {apart}}, "start in its bulb"},
      {{.kind = ClueKind::Clone, .cells = apart, .copy = {Cell(5)}}, "as many cells"},
      {{ClueKind::AntiKing}, "listed twice"}};
  for (const auto& each : cases) expect_error([&] { blank_with({{ClueKind::AntiKing}, each.first}); }, each.second);
  expect_error([] { with_clues(blank_puzzle(Layout::make({5, 5})), {{ClueKind::AntiKing}}); }, "16x16");
  expect_error([] { with_clues(blank_puzzle(Layout::make({1, 5})), {{ClueKind::DisjointGroups}}); }, "regions");
  expect_error([] { clues_from_value(Value::List{Value::Object{{"kind", "fog"}}}); }, "\"fog\"");
  expect_error([] { clues_from_value(Value::List{Value::Object{{"kind", "cage"}, {"total", 5}}}); }, "\"total\"");
}

TEST(CluedPuzzle, ACountOfGivensCalledCluesIsNoRule) {
  BoardMaker boards({});
  EXPECT_TRUE(is_plain(game_from_value(Value::Object{{"puzzle", "1..4.4....4.4..1"}, {"clues", 6}}, boards).puzzle));
}

TEST(CluedPuzzle, WhatCannotHonourAClueNamesIt) {
  const Puzzle killer = small_killer();
  Budget budget;
  Random random(1);
  lab::Recorder recorder;
  expect_error([&] { canonical_form(killer); }, "cage");
  expect_error([&] { reshuffled(killer, random); }, "cage");
  expect_error([&] { write_dimacs(killer, Encoding::ThreeD, [](const std::string&) {}); }, "cage");
  expect_error([&] { export_record({{killer}}, parse_export_format("line", "")); }, "cage");
  expect_error([&] { export_record({{blank_with({{ClueKind::Windoku}})}}, parse_export_format("csv", "")); },
               "windoku");
  expect_error([&] { lab::exact_backbone(killer, budget); }, "cage");
  expect_error([&] { lab::count_with_breaking(killer, Breaking::LexLeader, 2, budget); }, "cage");
  expect_error([&] { lab::embed_latin_square(killer, 2); }, "cage");
  for (const lab::StrategyInfo& each : lab::kStrategies) {
    expect_error([&] { lab::run_strategy(killer, {each.strategy, SolveGoal::ProveUnique}, budget, recorder); }, "cage");
  }
}

TEST(CluedPuzzle, SolvingStopsWithItsBudgetAndHonoursABan) {
  Budget little(100);
  EXPECT_EQ(solve(blank_with({{ClueKind::AntiKnight}}), SolveGoal::ProveUnique, little).status, SolveStatus::Timeout);
  Budget budget;
  EXPECT_EQ(solve(small_killer()).solutions, std::vector{puzzle_from("1234341221434321").givens});
  EXPECT_EQ(solve_without(small_killer(), {Cell(1), digit_numbered(2)}, budget).status, SolveStatus::None);
  EXPECT_FALSE(solved_by_singles(with_clues(puzzle_from(".234341221434321"), {cage_of({0}, 2)})));
  EXPECT_TRUE(solved_by_singles(with_clues(puzzle_from(".234341221434321"), {cage_of({0}, 1)})));
}

TEST(CluedPuzzle, CheckTellsHowEachClueIsBroken) {
  Game game{blank_with({cage_of({2, 3, 12}, 10), cage_of({27, 28}, 5), cage_of({54, 55}, 4)}), Grid(81)};
  for (const auto& [cell, digit] : {std::pair(2, 3), {12, 3}, {27, 1}, {28, 2}, {54, 8}}) {
    game.entries.set(Cell(cell), digit_numbered(digit));
  }
  const CheckResult result = check(game);
  ASSERT_EQ(result.broken_clues.size(), 3);
  EXPECT_EQ(result.broken_clues[0].fault, ClueFault::Repeat);
  EXPECT_EQ(result.broken_clues[0].cells, (CellSet{Cell(2), Cell(12)}));
  EXPECT_EQ(result.broken_clues[1].fault, ClueFault::Wrong);
  EXPECT_EQ(result.broken_clues[2].fault, ClueFault::Unreachable);
  EXPECT_EQ(result.broken_clues[2].clue, 2);
  EXPECT_EQ(result.mistakes.size(), 5);
}

TEST(CluedPuzzle, AFullBoardThatBreaksAClueIsNotSolved) {
  const Grid full = puzzle_from("1234341221434321").givens;
  EXPECT_EQ(check({small_killer({cage_of({0, 1}, 3)}), full}).status, CheckStatus::Solved);
  EXPECT_NE(check({small_killer({cage_of({0, 1}, 4)}), full}).status, CheckStatus::Solved);
}

TEST(CluedPuzzle, DiagnosisFindsAMistypedSumAndAGivenThatBreaksAClue) {
  std::vector<Clue> cages = small_cages();
  cages[3].value = 6;
  const Diagnosis mistyped = diagnose(small_killer(cages));
  EXPECT_EQ(mistyped.status, DiagnosisStatus::None);
  EXPECT_TRUE(mistyped.single_fix);
  EXPECT_THAT(mistyped.clues, ElementsAre(3));

  const Diagnosis two_faults = diagnose(small_killer({cage_of({0}, 1), cage_of({5, 6}, 9), cage_of({14, 15}, 8)}));
  EXPECT_FALSE(two_faults.single_fix);
  EXPECT_THAT(two_faults.clues, ElementsAre(2));

  Puzzle puzzle = small_killer();
  puzzle.givens.set(Cell(14), digit_numbered(4));
  const Diagnosis clash = diagnose(puzzle);
  EXPECT_EQ(clash.status, DiagnosisStatus::Clash);
  EXPECT_EQ(clash.cells, CellSet{Cell(14)});
  EXPECT_THAT(clash.clues, ElementsAre(8));
}

TEST(CluedPuzzle, ACagesCombinationsFollowTheGame) {
  Game game{blank_with({cage_of({0, 1}, 10), cage_of({40, 41}, {})}), Grid(81)};
  game.entries.set(Cell(8), digit_numbered(8));
  game.eliminated = {{Cell(0), digit_numbered(4)}, {Cell(0), digit_numbered(6)}};
  const CageCombinations found = cage_combinations(game, 0);
  EXPECT_THAT(found.remaining, ElementsAre(digits_numbered({1, 9}), digits_numbered({3, 7})));
  EXPECT_THAT(found.ruled_out, ElementsAre(digits_numbered({2, 8}), digits_numbered({4, 6})));
  expect_error([&] { cage_combinations(game, 1); }, "not a cage with a sum");
  expect_error([&] { cage_combinations(game, 2); }, "clue 2");
}

}  // namespace
}  // namespace sudoku
