#include <gmock/gmock.h>

#include "clues/rule.hpp"
#include "formats/clued_samples.hpp"
#include "formats/fpuzzles/lz_string.hpp"
#include "formats/samples.hpp"
#include "formats/writers/export.hpp"
#include "search/solver.hpp"
#include "support/random_clues.hpp"

namespace sudoku {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

std::string exported_link(const Record& record) {
  return export_record(record, parse_export_format("fpuzzles", ""));
}

std::string json_in_link(const std::string& link) {
  return lz_unpack(link.substr(link.find('=') + 1), 100'000).text;
}

Record from_own_link(const std::string& fields) {
  return read_record("#puzzle=" + std::string(16, '.') + fields);
}

// Those that are written as an equivalent, or that are merged.
bool changes_form(ClueKind kind) {
  return kind == ClueKind::Inequality || kind == ClueKind::Xv || kind == ClueKind::Windoku ||
         kind == ClueKind::ExtraRegion || kind == ClueKind::AllowedDigits || kind == ClueKind::DisjointGroups;
}

// The format cannot hold these, or not in every form.
bool may_be_refused(const Clue& clue) {
  return (clue.kind == ClueKind::Arrow && !std::is_sorted(clue.cells.begin(), clue.cells.end())) ||
         (clue.kind == ClueKind::NegativeRatio && clue.value != 2);
}

TEST(FpuzzlesExport, EveryKindReadsBackWithTheSameSolutions) {
  Random random(13);
  for (const Rule& rule : all_rules()) {
    int round_trips = 0;
    for (int round = 0; round < 3 || (round_trips < 2 && round < 30); ++round) {
      for (const LayoutPtr& layout : boards_for_clues()) {
        if (!board_takes(*layout, rule.kind) || (round > 0 && layout->size() > 6)) continue;
        const std::optional<Puzzle> full = grid_meeting_clue(layout, rule.kind, random);
        if (!full || may_be_refused(full->clues[0])) continue;
        const Puzzle puzzle = with_cells_cleared(*full, layout->size() > 6 ? 45 : layout->cell_count() * 3 / 4, random);
        const std::string link = exported_link({{puzzle}});
        SCOPED_TRACE(json_in_link(link));
        const Record back = read_with_json(link);
        EXPECT_THAT(back.unread, IsEmpty());
        EXPECT_EQ(back.game.puzzle.givens, puzzle.givens);
        if (!changes_form(rule.kind) &&
            puzzle.layout->houses(HouseKind::Extra).begin() == puzzle.layout->houses(HouseKind::Extra).end()) {
          EXPECT_EQ(back.game.puzzle.clues.list(), puzzle.clues.list());
        }
        Budget budget;
        EXPECT_EQ(count_solutions(back.game.puzzle, 2000, budget).found, count_solutions(puzzle, 2000, budget).found);
        ++round_trips;
      }
    }
    EXPECT_GE(round_trips, 2) << rule.name;
  }
}

TEST(FpuzzlesExport, BoardsKeepTheirHouses) {
  for (const std::string& text :
       {kNine, "#puzzle=" + kNine + "&variant=windoku", "#puzzle=" + kFour + "&variant=diagonal",
        "#puzzle=" + kFour + "&box=1x4", "#puzzle=" + kFour + "&regions=1112132233243444", std::string("3x2:zj"),
        std::string(25, '.')}) {
    const Record record = read_record(text);
    const Layout& layout = *record.game.puzzle.layout;
    const LayoutPtr back = read_with_json(exported_link(record)).game.puzzle.layout;
    EXPECT_EQ(back->box(), layout.box()) << text;
    for (const Cell cell : layout.cells()) EXPECT_EQ(back->peers(cell), layout.peers(cell)) << text;
  }
}

TEST(FpuzzlesExport, TheSettersWordsAreKeptButNeverVouchedFor) {
  Record record = read_record("123434122143432.");
  record.title = "\"Défi\" \\ 😀";
  record.author = "A";
  record.rules = "One.\nTwo.";
  const Record back = read_with_json(exported_link(record));
  EXPECT_EQ(std::tie(back.title, back.author, back.rules), std::tie(record.title, record.author, record.rules));
  EXPECT_THAT(json_in_link(exported_link(record)), HasSubstr("solution"));
  record.unread = {Unread::UnconfirmedRules};
  EXPECT_THAT(json_in_link(exported_link(record)), Not(HasSubstr("solution")));
}

TEST(FpuzzlesExport, EquivalentsStandInAndTheRestIsRefusedByName) {
  EXPECT_EQ(clues_in(exported_link(from_own_link("&clues=inequality.c1.0_xv.c2.3s7"))),
            "[{'kind':'cage','cells':[2,3],'sum':7},{'kind':'thermometer','cells':[1,0]}]");
  for (const std::string clues :
       {"xv.c2.3s7_negative-xv", "negative-ratio.v3", "arrow.c1.0l1.2", "allowed-digits.c0d1_allowed-digits.c0d2"}) {
    EXPECT_THAT([&] { exported_link(from_own_link("&clues=" + clues)); },
                testing::ThrowsMessage<Error>(HasSubstr("the " + clues.substr(0, clues.find('.')) + " clue")));
  }
  EXPECT_THROW(exported_link(read_record(std::string(625, '.'))), Error);
}

}  // namespace
}  // namespace sudoku
