#include <gmock/gmock.h>

#include "formats/samples.hpp"

// The files, links and IDs of other programs.
namespace sudoku {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(PencilMarks, ALoneDigitIsGivenUnlessAPeerStillListsIt) {
  const Game game = read_game("1 23 *23 4\n23 4 123 u2\n23 123 4 3\n4 23 23 1\n");
  EXPECT_EQ(givens_line(game), kFour);
  EXPECT_EQ(game.entries.number(Cell(7)), 2);
  EXPECT_EQ(game.notes[Cell(11)], DigitSet{Digit(2)});
  EXPECT_EQ(game.notes[Cell(2)], (DigitSet{Digit(1), Digit(2)}));
}

TEST(PencilMarks, AFaultNamesItsPlace) {
  EXPECT_THAT(read_all("1 23 23 4\n23 4 123 23\n23 123 4\n4 23 23 1\n"), ElementsAre("line 3 has 3 cells, expected 4"));
  EXPECT_THAT(read_all("1 23 23 4\n23 4 1?3 23\n23 123 4 23\n4 23 23 1\n"), ElementsAre(HasSubstr("line 2, column 6")));
}

TEST(PencilMarks, SixtyFourCharactersAreCandidatesOnlyIfEachDigitHasItsPlace) {
  const std::string candidates = "1....23..23....4.23....4123..23..23.123....4.23....4.23..23.1...";
  EXPECT_THAT(read_all(candidates), ElementsAre(kFour));
  const std::string eight = "12345678" + std::string(56, '.');
  EXPECT_THAT(read_all(eight), ElementsAre(eight));
}

TEST(OpenSudoku, ReadsOldNotesEntitiesAndTagsOverSeveralLines) {
  std::string cells = "5|-|0|3|-|1|0|1,9,|1|";
  for (int cell = 3; cell < 81; ++cell) cells += "0|-|1|";
  const Record record = read_record(
      "<opensudoku version='2'><!-- <game data='1'/> -->\n<folder name='A &amp; B &#xE9;&gt;'>\n<game\n data='version: "
      "1\n" +
      cells + "'\n/></folder></opensudoku>");
  EXPECT_EQ(record.title, "A & B é>");
  EXPECT_EQ(givens_line(record.game), "5" + std::string(80, '.'));
  EXPECT_EQ(record.game.entries.number(Cell(1)), 3);
  EXPECT_EQ(record.game.notes[Cell(2)], (DigitSet{Digit(0), Digit(8)}));
}

TEST(OpenSudoku, ABadGameSpoilsNoOthers) {
  const std::string game = "<game data=\"" + kNine + "\"/>\n";
  EXPECT_THAT(read_all("<opensudoku>\n" + game + "<game data=\"123\"/>\n" + game + "<game data=\"12"),
              ElementsAre(kNine, HasSubstr("line 3: no board has 3 cells"), kNine, "line 5: an XML tag is not closed"));
}

TEST(Links, GiveTheirPuzzleOrARefusalByName) {
  // 1, then 2 with five blanks after it, and so on.
  const std::string packed = "1q" + std::string(12, 'o') + "09";
  EXPECT_THAT(read_all("https://sudokuexchange.com/play/?s=" + packed), ElementsAre("12" + std::string(78, '.') + "9"));
  EXPECT_THAT(read_all("Try https://example.org/play/" + kNine + " today"), ElementsAre(kNine));
  EXPECT_THAT(read_all("https://example.org/daily\n" + kNine), ElementsAre(kNine));
  EXPECT_EQ(read_game("https://example.org/#puzzle=" + kFour + "&variant=diagonal").puzzle.layout->house_count(), 14);
  EXPECT_EQ(read_game("#puzzle=" + kFour + "&variant=jigsaw&regions=1112132233243444").puzzle.layout->house_count(),
            12);
  EXPECT_THAT(read_all("https://sudoku.coach/en/construct/SCv7_32_f2e5"), ElementsAre(HasSubstr("sudoku.coach")));
  EXPECT_THAT(read_all("https://www.sudokuwiki.org/KillerSudoku.aspx?bd=" + kNine), ElementsAre(HasSubstr("killer")));
  EXPECT_THAT(read_all("https://www.sudokuwiki.org/sudoku.htm?bd=S9B010"), ElementsAre(HasSubstr("no cell")));
}

TEST(Links, OurOwnKeepAPosition) {
  const Game game = read_game("#puzzle=" + kFour + "&position=1e2p3_2n2c3r1t2.5");
  EXPECT_EQ(game.entries.number(Cell(1)), 2);
  EXPECT_EQ(game.notes[Cell(2)], (DigitSet{Digit(1), Digit(2)}));
  EXPECT_THAT(game.eliminated, ElementsAre(Candidate{Cell(2), Digit(0)}));
  EXPECT_THAT(read_all("#puzzle=" + kFour + "&position=1e5"), ElementsAre(HasSubstr("does not fit")));
}

TEST(SoloIds, KeepTheirRulesOrAreRefusedByName) {
  const std::string givens = "1b4a4d4a4b1";
  EXPECT_THAT(read_all("2x2:" + givens), ElementsAre(kFour));
  EXPECT_EQ(read_game("2x2x:" + givens).puzzle.layout->house_count(), 14);
  EXPECT_EQ(read_game("3x2:zj").puzzle.layout->box(), (BoxShape{3, 2}));
  EXPECT_THAT(read_all("2x2k:p,aab,3_7"), ElementsAre(HasSubstr("has 2 cells, expected 16")));
  EXPECT_THAT(read_all("3x3db#12345"), ElementsAre(HasSubstr("seed")));
  EXPECT_THAT(read_all("2x2:1b4"), ElementsAre("line 1: the Solo ID has 4 cells, expected 16"));
  EXPECT_THAT(read_all("999999999999x9:a"), ElementsAre(HasSubstr("4x4 to 64x64")));
}

TEST(SoloIds, AJigsawsWallsMakeItsRegions) {
  // The walls of the four 2×2 boxes: one in the middle of each row, and of each column.
  const Game game = read_game("4j:p,abbbbbbba");
  EXPECT_EQ(game.puzzle.layout->box(), (BoxShape{2, 2}));
  EXPECT_THAT(read_all("4j:p,x"), ElementsAre(HasSubstr("1 region, expected 4")));
}

TEST(LatinSquares, CountFromZeroAndHaveNoBoxes) {
  const Game game = read_game("order 4\n 0 -1 -1 3\n-1 3 -1 -1\n-1 -1 3 -1\n3 -1 -1 0\n");
  EXPECT_EQ(givens_line(game), kFour);
  EXPECT_EQ(game.puzzle.layout->house_count(), 8);
  EXPECT_THAT(read_all("order 100000\n"), ElementsAre(HasSubstr("4x4 to 64x64")));
}

}  // namespace
}  // namespace sudoku
