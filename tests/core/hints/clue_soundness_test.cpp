#include <gmock/gmock.h>

#include "clues/rule.hpp"
#include "coach/advice.hpp"
#include "hints/blockers.hpp"
#include "hints/catalogue.hpp"
#include "hints/checker.hpp"
#include "hints/clue_techniques/last_looks.hpp"
#include "hints/clues/showing.hpp"
#include "hints/find.hpp"
#include "support/boards.hpp"
#include "support/random_clues.hpp"

namespace sudoku {
namespace {

constexpr int kCluesOfAKind = 4;

// A full grid that meets a few clues of the kind, and as many cages.
std::optional<Puzzle> grid_with_clues(const LayoutPtr& layout, ClueKind kind, Random& random) {
  std::optional<Puzzle> full = grid_meeting_clue(layout, kind, random);
  for (int count = 0; full && count < kCluesOfAKind; ++count) {
    for (const ClueKind added : {kind, ClueKind::Cage}) {
      if (rule_of(added).shape == ClueShape::Global) continue;
      std::vector<Clue> clues = full->clues.list();
      if (std::optional<Clue> clue = clue_met_by(*full, added, random)) clues.push_back(std::move(*clue));
      Puzzle more = with_clues(*full, std::move(clues));
      if (broken_clues(more.clues, more.givens).empty()) full = std::move(more);
    }
  }
  return full;
}

// Most cells are cleared, and some false candidates are struck at random.
Position position_towards(const Puzzle& full, Random& random) {
  Position position(with_cells_cleared(full, full.layout->cell_count() * 3 / 4, random));
  for (const Cell cell : position.open_cells()) {
    for (const Digit digit : position.candidates(cell).without(full.givens.digit(cell))) {
      if (random.below(5) == 0) position.eliminate({cell, digit});
    }
  }
  return position;
}

class EveryKindOfClue : public testing::TestWithParam<Rule> {};

TEST_P(EveryKindOfClue, GivesOnlyStepsThatAreTrueAndPassTheChecker) {
  Random random(static_cast<std::uint64_t>(GetParam().kind));
  int checked = 0;
  for (const BoxShape box : {BoxShape{2, 3}, BoxShape{3, 3}}) {
    const LayoutPtr layout = Layout::make(box);
    if (!board_takes(*layout, GetParam().kind)) continue;
    const std::optional<Puzzle> full = grid_with_clues(layout, GetParam().kind, random);
    if (!full) continue;
    const Position position = position_towards(*full, random);
    for (const Technique technique : every_technique(false)) {
      if (technique > Technique::DynamicForcingChain) break;
      SCOPED_TRACE(info(technique).id);
      Budget budget;
      std::vector<Step> steps = unsorted_steps(position, {.techniques = {technique}, .among_clues = true}, budget);
      random.shuffle(steps);
      steps.resize(std::min<std::size_t>(steps.size(), info(technique).needs_clues() ? 20 : 5));
      for (Step& step : steps) {
        EXPECT_TRUE(agrees_with(step, full->givens));
        show_blockers(position, step);
        show_clues(position, step);
        EXPECT_TRUE(certify(position, step));
        ++checked;
      }
    }
  }
  EXPECT_GT(checked, 10);
}

TEST(LastLooks, GiveOnlyStepsThatAreTrueAndPassTheChecker) {
  for (const Finder find : {&find_set_sums, &find_watched_houses}) {
    int checked = 0;
    for (const ClueKind kind : {ClueKind::Arrow, ClueKind::Palindrome, ClueKind::Clone, ClueKind::RegionSumLine,
                                ClueKind::LittleKiller, ClueKind::Xv, ClueKind::ZipperLine}) {
      Random random(static_cast<std::uint64_t>(kind));
      const std::optional<Puzzle> full = grid_with_clues(classic(), kind, random);
      ASSERT_TRUE(full);
      Position position = position_towards(*full, random);
      for (int round = 0; round < 12; ++round) {
        const StepQuery query{.techniques = every_technique(false), .among_clues = true};
        Budget budget(kFinderAllowance);
        StepSink sink(query, kLastLookRating, budget);
        find(position, sink);
        if (sink.empty()) break;
        Step step = sink.take().front();
        EXPECT_TRUE(agrees_with(step, full->givens));
        show_clues(position, step);
        EXPECT_TRUE(certify(position, step));
        apply(step, position);
        ++checked;
      }
    }
    EXPECT_GT(checked, 10);
  }
}

INSTANTIATE_TEST_SUITE_P(Hints, EveryKindOfClue, testing::ValuesIn(all_rules().begin(), all_rules().end()),
                         [](const auto& rule) {
                           std::string name(rule.param.name);
                           std::replace(name.begin(), name.end(), '-', '_');
                           return name;
                         });

}  // namespace
}  // namespace sudoku
