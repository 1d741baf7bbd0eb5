#include <gmock/gmock.h>

#include <string>

#include "clues/clues.hpp"
#include "support/boards.hpp"

// What each rule means, by examples on a 9×9 board. The property tests hold all else to this.
namespace sudoku::meaning {
namespace {

using enum ClueKind;

std::vector<Cell> numbered(std::initializer_list<int> indices) {
  return {indices.begin(), indices.end()};
}

std::vector<Cell> top_row(int count) {
  std::vector<Cell> cells(count);
  for (int column = 0; column < count; ++column) cells[column] = Cell(column);
  return cells;
}

// `start` gives the first cells of the grid, with a space between rows that end early.
bool meets(const std::vector<Clue>& clues, const std::string& start) {
  std::string line;
  for (const char symbol : start) line += symbol == ' ' ? std::string(9 - line.size() % 9, '.') : std::string{symbol};
  line.resize(81, '.');
  const Puzzle puzzle = with_clues(puzzle_from(line), clues);
  return broken_clues(puzzle.clues, puzzle.givens).empty();
}

void expect_meaning(const std::vector<Clue>& clues, const std::vector<std::string>& good,
                    const std::vector<std::string>& bad) {
  for (const std::string& start : good) EXPECT_TRUE(meets(clues, start)) << name_of(clues[0].kind) << " " << start;
  for (const std::string& start : bad) EXPECT_FALSE(meets(clues, start)) << name_of(clues[0].kind) << " " << start;
}

TEST(ClueMeaning, CagesAndMarkedCells) {
  expect_meaning({{Cage, numbered({2, 3, 12}), 8}}, {"..12 ...5", "..4"}, {"..12 ...6", "..32 ...3", "..6"});
  expect_meaning({{Cage, numbered({2, 12})}}, {"..1 ...2"}, {"..1 ...1"});
  expect_meaning({{ExtraRegion, numbered({2, 12})}}, {"..1 ...2"}, {"..1 ...1"});
  expect_meaning({{Odd, top_row(2)}}, {"19"}, {"12"});
  expect_meaning({{Even, top_row(2)}}, {"28"}, {"29"});
  expect_meaning({{.kind = AllowedDigits, .cells = top_row(1), .digits = {Digit(3), Digit(6)}}}, {"4", "7"}, {"5"});
  expect_meaning({{Minimum, numbered({0})}, {Minimum, numbered({1})}}, {"325 46"}, {"325 1", "352"});
  expect_meaning({{Maximum, numbered({0})}}, {"53 49"}, {"56", "53 7"});
  expect_meaning({{.kind = Quadruple, .cells = numbered({2, 3, 11, 12}), .digits = {Digit(0), Digit(0), Digit(4)}}},
                 {"..15 ..71", "..1"}, {"..15 ..72", "..23"});
  expect_meaning({{.kind = Clone, .cells = top_row(2), .copy = numbered({12, 13})}}, {"12 ...12"}, {"12 ...21"});
}

TEST(ClueMeaning, IndexersPointAtTheirOwnPlace) {
  expect_meaning({{ColumnIndexer, numbered({0})}}, {"3.1", "1"}, {"3.2", "31"});
  expect_meaning({{RowIndexer, numbered({1})}}, {".2 .1"}, {".2 .3"});
  expect_meaning({{BoxIndexer, numbered({1})}}, {".4 2"}, {".4 3"});
}

TEST(ClueMeaning, MarksOnEdges) {
  expect_meaning({{Difference, top_row(2)}}, {"45", "54"}, {"46"});
  expect_meaning({{Difference, top_row(2), 3}}, {"47"}, {"45"});
  expect_meaning({{Ratio, top_row(2)}}, {"36", "21"}, {"39", "5"});
  expect_meaning({{Ratio, top_row(2), 3}}, {"93"}, {"36"});
  expect_meaning({{Xv, top_row(2), 5}}, {"14"}, {"19"});
  expect_meaning({{Inequality, numbered({1, 0})}}, {"51"}, {"15"});
}

TEST(ClueMeaning, NegativeRulesSpareOnlyTheirOwnMarks) {
  expect_meaning({{NonConsecutive}}, {"13 57"}, {"12", "1 2"});
  expect_meaning({{NonConsecutive}, {Ratio, top_row(2)}}, {"12"}, {"123"});
  expect_meaning({{NegativeRatio}, {Difference, numbered({1, 0})}}, {"12"}, {"124"});
  expect_meaning({{NegativeXv}, {Xv, top_row(2), 10}}, {"46"}, {"641", "46 6"});
  expect_meaning({{NegativeXv}, {Difference, top_row(2)}}, {"34"}, {"23"});
}

TEST(ClueMeaning, Lines) {
  expect_meaning({{Thermometer, top_row(3)}}, {"159"}, {"195", "9"});
  expect_meaning({{Whisper, top_row(3)}}, {"182", "729"}, {"15", "5", "163"});
  expect_meaning({{Whisper, top_row(2), 4}}, {"15"}, {"14"});
  expect_meaning({{Renban, numbered({0, 1, 2, 0})}}, {"534", "5.3"}, {"536", "5.2"});
  expect_meaning({{NabnerLine, top_row(3)}}, {"153"}, {"152"});
  expect_meaning({{Palindrome, numbered({2, 3, 12})}}, {"..47 ...4"}, {"..47 ...5"});
  expect_meaning({{BetweenLine, top_row(4)}}, {"2537", "7532"}, {"2587", "4..5"});
  expect_meaning({{EntropicLine, top_row(4)}}, {"1472", "9358"}, {"1475", "134"});
  expect_meaning({{ModularLine, top_row(4)}}, {"1234"}, {"1235", "124"});
  expect_meaning({{ZipperLine, top_row(5)}}, {"12756"}, {"12856"});
  expect_meaning({{ZipperLine, top_row(4)}}, {"6789"}, {"6798"});
}

TEST(ClueMeaning, ARegionSumLineCountsEachVisitAndALoopHasNoEnds) {
  expect_meaning({{RegionSumLine, numbered({1, 2, 3, 11})}}, {".123 ..3"}, {".126 ..3"});
  expect_meaning({{RegionSumLine, numbered({2, 3, 12, 11, 2})}}, {"..12 ..43"}, {"..12 ..53"});
}

TEST(ClueMeaning, EachLineOfAnArrowTotalsTheNumberInItsBulb) {
  const Clue forked{.kind = Arrow, .cells = numbered({1}), .lines = {numbered({1, 2, 12}), numbered({1, 0, 9})}};
  expect_meaning({forked}, {"163 5..3"}, {"163 4..3", "163 5..2"});
  expect_meaning({{.kind = Arrow, .cells = top_row(2), .lines = {numbered({1, 2, 3})}}}, {"1789"}, {"1689", "7189"});
}

TEST(ClueMeaning, CluesOutside) {
  expect_meaning({{LittleKiller, numbered({3, 11, 19, 27}), 7}}, {"...2 ..1 .2 2"}, {"...2 ..1 .2 3"});
  expect_meaning({{Sandwich, top_row(9), 7}}, {"213495678", "971234568"}, {"213594678", "19"});
  expect_meaning({{Sandwich, top_row(9), 0}}, {"239145678"}, {"1.9"});
  expect_meaning({{XSum, top_row(9), 12}}, {"345126789"}, {"346125789", "1"});
  expect_meaning({{Skyscraper, top_row(9), 3}}, {"317259468"}, {"317859462", "9"});
}

TEST(ClueMeaning, GlobalRules) {
  expect_meaning({{AntiKnight}}, {"..1 ...1"}, {"..1 ....1", "...1 . ..1"});
  expect_meaning({{AntiKing}}, {"..1 ....1"}, {"..1 ...1", "...1 ..1"});
  expect_meaning({{DisjointGroups}}, {"1 . . ....1"}, {"1 . . ...1"});
  expect_meaning({{FallingDiagonal}}, {"1 . . ....1"}, {"1 . . ...1"});
  expect_meaning({{RisingDiagonal}}, {"1 . . ...1"}, {". .......1 . .....1"});
  expect_meaning({{Windoku}}, {"1 . . ...1"}, {". .1 . ...1"});
}

}  // namespace
}  // namespace sudoku::meaning
