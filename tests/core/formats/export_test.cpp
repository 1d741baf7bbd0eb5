#include "formats/writers/export.hpp"

#include <gmock/gmock.h>

#include "formats/samples.hpp"
#include "formats/writers/writers.hpp"

namespace sudoku {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string exported(const Record& record, std::string_view name) {
  const ExportInfo& format = parse_export_format(name, "");
  return std::string(format.header) + export_record(record, format) + std::string(format.footer);
}

// Some of a solution's digits as givens, some as entries, and in the other cells notes that keep the true digit.
Game random_game(const LayoutPtr& layout, Random& random, bool is_started) {
  const BoxShape box = layout->box();
  const int size = layout->size();
  const int shift = random.below(size);
  const auto true_digit = [&](Cell cell) {
    const int row = layout->row_of(cell);
    return Digit((row % box.rows * box.columns + row / box.rows + layout->column_of(cell) + shift) % size);
  };
  Game game{{layout, Grid(layout->cell_count())}, Grid(layout->cell_count())};
  const int given_share = 1 + random.below(7);
  for (const Cell cell : layout->cells()) {
    if (random.below(10) < given_share) {
      game.puzzle.givens.set(cell, true_digit(cell));
    } else if (is_started && random.below(4) == 0) {
      game.entries.set(cell, true_digit(cell));
    }
  }
  if (!is_started) return game;
  IdMap<Cell, DigitSet> notes = candidates_left(game);
  for (const Cell cell : layout->cells()) {
    if (notes[cell].any()) notes[cell] = notes[cell].without(Digit(random.below(size))).with(true_digit(cell));
  }
  game.notes = notes;
  return game;
}

TEST(Export, EveryFormatReadsBackToItsGivens) {
  Random random(4);
  const LayoutPtr layout = Layout::make({3, 3});
  for (int round = 0; round < 200; ++round) {
    const Record record{random_game(layout, random, round % 2 == 0)};
    for (const char* name : {"line", "grid", "pencilmarks", "sdk", "sdm", "csv", "hodoku", "opensudoku", "sudokuwiki",
                             "sudoku-exchange"}) {
      const std::string text = exported(record, name);
      ASSERT_THAT(read_all(text), testing::ElementsAre(givens_line(record.game))) << text;
    }
  }
}

TEST(Export, GamesInProgressKeepEntriesAndCandidatesApartFromGivens) {
  Random random(5);
  const LayoutPtr layout = Layout::make({3, 3});
  for (int round = 0; round < 200; ++round) {
    const Game game = random_game(layout, random, true);
    for (const char* name : {"pencilmarks", "hodoku", "opensudoku", "sudokuwiki"}) {
      const std::string text = exported({game}, name);
      const Game read = read_game(text);
      ASSERT_EQ(read.puzzle.givens, game.puzzle.givens) << text;
      ASSERT_EQ(filled_cells(read), filled_cells(game)) << text;
      ASSERT_EQ(candidates_left(read), game.notes) << text;
    }
  }
}

TEST(Export, GridsOfEverySizeReadBack) {
  Random random(6);
  for (const BoxShape box :
       {BoxShape{2, 2}, {2, 3}, {3, 2}, {1, 7}, {2, 4}, {2, 5}, {4, 3}, {4, 4}, {5, 5}, {5, 7}, {6, 6}, {8, 8}}) {
    const LayoutPtr layout = Layout::make(box);
    for (int round = 0; round < (layout->size() <= 16 ? 30 : 2); ++round) {
      const Game game = random_game(layout, random, round % 2 == 0);
      for (const std::string name : {"line", "grid", "csv", "pencilmarks"}) {
        if (name == "pencilmarks" && layout->size() > kMostSymbols) continue;
        const std::string text = exported({game}, name);
        ASSERT_THAT(read_all(text, {.box = box}, 4096), testing::ElementsAre(givens_line(game))) << text;
      }
    }
  }
}

TEST(Export, ATitleStaysText) {
  for (const char* title : {"=1+1,\"x\",@y", "<b>&amp;</b>\" data=\"1", "123456789", "Défi; 1,2,3,4"}) {
    const Record record{read_game(kNine), title};
    for (const char* name : {"sdk", "csv", "opensudoku"}) {
      const Record read = read_record(exported(record, name));
      EXPECT_EQ(read.title, title) << name;
      EXPECT_EQ(givens_line(read.game), kNine);
    }
    EXPECT_TRUE(exported(record, "csv").starts_with("\"# "));
    EXPECT_THAT(exported(record, "opensudoku"), Not(HasSubstr("<b>")));
  }
}

TEST(Export, AFormatForNineByNineRefusesOtherBoardsAndRules) {
  EXPECT_THROW(exported({read_game(kFour)}, "sdk"), Error);
  EXPECT_THROW(exported({read_game(kNine, {.variant = Variant::Diagonal})}, "sudokuwiki"), Error);
}

}  // namespace
}  // namespace sudoku
