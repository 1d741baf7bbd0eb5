#include <gmock/gmock.h>

#include "formats/samples.hpp"
#include "generation/generator.hpp"
#include "search/solver.hpp"

// What the reader finds out for itself: encodings, surroundings, alphabets, boxes and stages.
namespace sudoku {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

std::string widened(std::u16string_view text, bool big_endian, std::size_t unit_bytes = 2) {
  std::string bytes;
  for (const char16_t unit : text) {
    std::string little{static_cast<char>(unit & 0xFF), static_cast<char>(unit >> 8)};
    little.resize(unit_bytes);
    bytes += big_endian ? std::string(little.rbegin(), little.rend()) : little;
  }
  return bytes;
}

Puzzle easy_puzzle(BoxShape box, std::uint64_t seed) {
  return generate({.layout = Layout::make(box), .level = Level::Easy, .seed = seed}).puzzle;
}

std::string respelled(std::string line, std::string_view symbols) {
  for (char& symbol : line) {
    if (symbol != '.') symbol = symbols[std::string_view("123456789ABCDEFG").find(symbol)];
  }
  return line;
}

std::vector<Choice> choices_for(const std::string& text) {
  try {
    read_game(text);
  } catch (const Ambiguity& ambiguity) {
    return ambiguity.choices();
  }
  return {};
}

TEST(Encodings, WideTextReadsWithOrWithoutAMark) {
  for (const bool big_endian : {false, true}) {
    for (const std::u16string_view text :
         {u"\uFEFF1..4\r\n.4..\r\n..4.\r\n4..1", u"1..4.4....4.4..1", u"１··４.4....4.4..1"}) {
      EXPECT_THAT(read_all(widened(text, big_endian), {}, 1), ElementsAre(kFour));
    }
    EXPECT_THAT(read_all(widened(u"\uFEFF1..4.4....4.4..1", big_endian, 4), {}, 3), ElementsAre(kFour));
    EXPECT_EQ(read_record(widened(u"\uFEFFGrüße 😀\n1..4.4....4.4..1", big_endian)).title, "Grüße 😀");
  }
}

TEST(Encodings, LegacyCodePagesKeepTitlesFramesAndWideDigits) {
  const std::string grid = in_rows(kFour, 4);
  EXPECT_EQ(read_record("D\xE9\x66i \x80\n" + replaced(grid, ".", "\xB7")).title, "Défi €");
  EXPECT_THAT(read_all("\xDA\xC4\xC4\xBF\n" + replaced(replaced(grid, "\n", "\xB3\n"), ".", "\xFA")),
              ElementsAre(kFour));
  EXPECT_THAT(read_all(replaced(replaced(grid, "1", "\x82\x50"), "4", "\x82\x53")), ElementsAre(kFour));
  EXPECT_THAT(read_all(replaced(replaced(grid, "1", "\xA3\xB1"), "4", "\xA3\xB4")), ElementsAre(kFour));
}

TEST(Surroundings, ATitleIsKeptAndNeverReadAsCells) {
  for (const std::string title : {"Puzzle 123", "SUDOKU 123", "Grid 01", "No. 7", "2024-03-12", "数独 第1問", "easy"}) {
    for (const std::string& body : {kNine, in_rows(kNine, 9), "\n" + in_rows(kNine, 9)}) {
      const Record record = read_record(title + "\n" + body);
      EXPECT_EQ(givens_line(record.game), kNine) << title;
      EXPECT_EQ(record.title, title);
    }
  }
  EXPECT_EQ(read_record("4821\n" + in_rows(kNine, 9)).title, "4821");
  EXPECT_EQ(read_record("#AMe\n#DRound 2\n#B01-02-2003\n" + in_rows(kNine, 9)).title, "Round 2");
  EXPECT_EQ(read_record("Red \x1B[31m alert\n" + kNine).title, "Red  [31m alert");
}

TEST(Surroundings, EachPuzzleOfAListMayHaveATitleOrStatistics) {
  const std::string grid = in_rows(kNine, 9);
  for (const std::string& text :
       {"Grid 01\n" + grid + "Grid 02\n" + grid, "Puzzle 1\n" + kNine + "\nPuzzle 2\n" + kNine,
        kNine + "\nNumber of Givens: 36\nDifficulty: Easy\n" + kNine, grid + grid + "Have fun"}) {
    EXPECT_THAT(read_all(text), ElementsAre(kNine, kNine)) << text;
  }
}

TEST(Surroundings, ThePuzzleIsFoundAmongTheFieldsOfATable) {
  const std::string solution = replaced(kNine, ".", "5");
  for (const std::string& line :
       {"123456789012 " + kNine + "  1.5", "7," + kNine + "," + solution + ",36",
        "\"" + solution + "\";\"" + kNine + "\"", "a,b,c,d," + kNine, in_rows(kNine, 9, "/")}) {
    EXPECT_THAT(read_all("id,puzzle,solution\n" + line), ElementsAre(kNine)) << line;
  }
}

TEST(Surroundings, PiecesOfALineAreJoinedButARatingIsNot) {
  EXPECT_THAT(read_all(in_rows(kNine, 27, " ")), ElementsAre(kNine));
  EXPECT_THAT(read_all(kNine.substr(3) + " 1.5"), ElementsAre(HasSubstr("no board has 78 cells")));
}

TEST(Limits, AnEndlessLineIsRefusedBeforeItEnds) {
  for (const char byte : {'1', '\0'}) {
    PuzzleReader reader([byte] { return std::string(1 << 16, byte); });
    EXPECT_THROW(reader.next(), Error);
  }
}

TEST(Surroundings, TablesMayHaveMarginsHeadersAndLabels) {
  for (const char* text : {
           "Mine,,,,,\n,,,,,\n,1,,,4,\n,,4,,,\n,,,4,,\n,4,,,1,\n,,,,,\n",
           "1,,,4\n,4,,\n,,4,\n4,,,1\n,,,\n,,,\n,,,\n,,,\n,,,\n",
           "A;B;C;D\n1;;;4\n;4;;\n;;4;\n4;;;1\n",
           "1.0\t\t\t4.0\n\t4.0\t\t\n\t\t4.0\t\n4.0\t\t\t1.0\n",
           "| 1 |   |   | 4 |\n|---|---|---|---|\n|   | 4 |   |   |\n|   |   | 4 |   |\n| 4 |   |   | 1 |\n",
           "| 1   |   4 |\n|   4 |     |\n+-----+-----+\n|     | 4   |\n| 4   |   1 |\n",
           "    1 2   3 4\nA | 1 . | . 4 |\nB | . 4 | . . |\nC | . . | 4 . |\nD | 4 . | . 1 |\n",
           "[[1, 0, 0, 4],\n [0, 4, 0, 0],\n [0, 0, 4, 0],\n [4, 0, 0, 1]]\n",
           "[[1,0,0,4],[0,4,0,0],[0,0,4,0],[4,0,0,1]]",
           "[code]\n1..4\n.4..\n..4.\n4..1\n[/code]\n",
       }) {
    EXPECT_THAT(read_all(text), ElementsAre(kFour)) << text;
  }
}

TEST(Surroundings, ASpoiltCellOfATableIsNamed) {
  for (const std::string cell : {"NaN", "#DIV/0!", "about 4", "1.5"}) {
    EXPECT_THAT(read_all("1,," + cell + ",4\n,4,,\n,,4,\n4,,,1\n"),
                ElementsAre("line 1, column 4: \"" + cell + "\" is not a digit or a blank"));
  }
  EXPECT_THAT(read_all("Puzzle,7,,\n1E+00,,,4.00\n,4,,\n,,4,\n4,,,1\n"), ElementsAre(kFour));
}

TEST(Alphabets, AreToldApartAndRemembered) {
  const std::string line = givens_line({easy_puzzle({4, 4}, 1)});
  for (const auto& [symbols, alphabet] :
       {std::pair{"123456789abcdefg", Alphabet::Standard}, std::pair{"0123456789ABCDEF", Alphabet::FromZero},
        std::pair{"ABCDEFGHIJKLMNOP", Alphabet::Letters}}) {
    for (const std::string& text : {respelled(line, symbols), in_rows(respelled(line, symbols), 16)}) {
      const Record record = read_record(text);
      EXPECT_EQ(givens_line(record.game), line) << text;
      EXPECT_EQ(record.alphabet, alphabet);
    }
  }
  EXPECT_THAT(read_all(replaced(line, ".", "0")), ElementsAre(line));
  EXPECT_THAT(read_all(replaced(line, ".", "x")), ElementsAre(line));
}

TEST(Alphabets, AZeroAmongDotsOnASmallBoardIsAQuestion) {
  const std::string text = "0..3.3....3.3..0";
  EXPECT_THAT(read_all(text), ElementsAre(HasSubstr("--alphabet from-zero")));
  const std::vector<Choice> choices = choices_for(text);
  ASSERT_EQ(choices.size(), 2);
  EXPECT_THAT(read_all(text, choices[0].options), ElementsAre("...3.3....3.3..."));
  EXPECT_THAT(read_all(text, choices[1].options), ElementsAre(kFour));
}

TEST(Boxes, ComeFromTheFrameOrTheGivensAndAreNeverGuessedInSilence) {
  int questions = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Puzzle puzzle = easy_puzzle(seed % 2 == 0 ? BoxShape{2, 3} : BoxShape{3, 2}, seed);
    EXPECT_EQ(read_game(to_framed_grid(*puzzle.layout, puzzle.givens)).puzzle.layout->box(), puzzle.layout->box());
    const std::string line = givens_line({puzzle});
    if (choices_for(line).empty()) {
      const Record record = read_record(line);
      EXPECT_TRUE(record.game.puzzle.layout->box() == puzzle.layout->box() || !record.remark.empty()) << line;
      EXPECT_EQ(solve(record.game.puzzle).solutions, solve(puzzle).solutions);
    } else {
      ++questions;
      EXPECT_THAT(read_all(line), ElementsAre(AllOf(HasSubstr("--box 2x3"), HasSubstr("--box 3x2"))));
    }
  }
  EXPECT_GT(questions, 0);
  EXPECT_THAT(read_record(std::string(36, '.')).remark, HasSubstr("read as 2x3"));
}

TEST(Stages, ASolutionBelowItsPuzzleIsNotAnotherPuzzle) {
  const Puzzle puzzle = easy_puzzle({3, 3}, 2);
  const std::string text =
      in_rows(givens_line({puzzle}), 9) + "\n" + to_framed_grid(*puzzle.layout, solve(puzzle).solutions[0]);
  EXPECT_THAT(read_all(text), ElementsAre(givens_line({puzzle})));
  EXPECT_EQ(read_all(text, {.grids = Grids::Separate}).size(), 2);
}

TEST(Stages, AGridWithMoreDigitsIsAQuestionUnlessTheTextSays) {
  const std::string first = in_rows(kFour, 4);
  const std::string second = in_rows("12" + kFour.substr(2), 4);
  EXPECT_THAT(read_all(first + "\n" + second), ElementsAre(HasSubstr("--grids stages")));
  EXPECT_EQ(read_game(first + "\n" + second, choices_for(first + "\n" + second).at(0).options).entries.number(Cell(1)),
            2);
  for (const std::string& text :
       {"[Puzzle]\n" + first + "[State]\n" + second, "*----*\n" + first + "*----*\n\n*----*\n" + second}) {
    const Game game = read_game(text);
    EXPECT_EQ(givens_line(game), kFour);
    EXPECT_EQ(game.entries.number(Cell(1)), 2);
  }
}

TEST(FastPath, GivesWhatTheGeneralReaderGives) {
  Random random(3);
  constexpr std::string_view kSlips = "0.9x /:#,A\r\xC3";
  std::string text;
  for (int count = 0; count < 3000; ++count) {
    std::string line = random.below(2) == 0 ? kNine : replaced(kNine, ".", "0");
    line[random.below(81)] =
        random.below(4) == 0 ? kSlips[random.below(kSlips.size())] : static_cast<char>('1' + random.below(9));
    text += line + (random.below(4) == 0 ? "\r\n" : "\n") + (random.below(50) == 0 ? "# A comment\n" : "");
  }
  // No whole line fits in a chunk of 7 bytes.
  EXPECT_EQ(read_all(text, {}, 1 << 16), read_all(text, {}, 7));
}

}  // namespace
}  // namespace sudoku
