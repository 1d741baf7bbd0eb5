#include <gmock/gmock.h>

#include "coach/advice.hpp"
#include "formats/board_maker.hpp"
#include "generation/reach.hpp"
#include "hints/checker.hpp"
#include "search/clause_learning.hpp"
#include "support/boards.hpp"

namespace sudoku {
namespace {

struct Shape {
  const char* name;
  BoxShape box;
  Variant variant = Variant::Classic;
  Level hardest_tried = Level::Extreme;  // The rest take too long under the sanitizers.
};

class EveryShape : public testing::TestWithParam<Shape> {};

TEST_P(EveryShape, GetsUniquePuzzlesAtEachLevelThatCheckedStepsExplainToTheEnd) {
  GenerateRequest request = request_for_board({GetParam().box, GetParam().variant});
  for (const Level level : levels_within_reach(request)) {
    if (level > GetParam().hardest_tried) break;
    SCOPED_TRACE(info(level).name);
    request.level = level;
    const Puzzle puzzle = generate(request).puzzle;
    EXPECT_EQ(grade(puzzle).difficulty.value().level(), level);

    // Not the solver that the generator relies on.
    Budget budget;
    const SolveResult solved = solve_by_learning({puzzle, SolveGoal::ProveUnique}, budget);
    ASSERT_EQ(solved.status, SolveStatus::Unique);
    Position position(puzzle);
    for (const Step& step : explain({puzzle}).steps) {
      ASSERT_TRUE(proves(position, step));
      apply(step, position);
    }
    EXPECT_EQ(position.grid(), solved.solutions.front());
  }
}

INSTANTIATE_TEST_SUITE_P(
    Boards, EveryShape,
    testing::Values(
        Shape{"Boxes2x2", {2, 2}}, Shape{"Boxes2x3", {2, 3}}, Shape{"Boxes2x4", {2, 4}}, Shape{"Boxes3x3", {3, 3}},
        Shape{"Boxes2x5", {2, 5}}, Shape{"Boxes3x4", {3, 4}},
        Shape{"Boxes4x4", {4, 4}, Variant::Classic, Level::Expert},
        Shape{"Boxes4x5", {4, 5}, Variant::Classic, Level::Hard},
        Shape{"Boxes5x5", {5, 5}, Variant::Classic, Level::Hard}, Shape{"Latin4", {1, 4}}, Shape{"Latin5", {1, 5}},
        Shape{"Latin7", {1, 7}}, Shape{"Latin9", {1, 9}}, Shape{"Diagonal4", {2, 2}, Variant::Diagonal},
        Shape{"Diagonal6", {2, 3}, Variant::Diagonal}, Shape{"Diagonal9", {3, 3}, Variant::Diagonal},
        Shape{"Diagonal16", {4, 4}, Variant::Diagonal, Level::Hard}, Shape{"Windoku9", {3, 3}, Variant::Windoku},
        Shape{"Windoku16", {4, 4}, Variant::Windoku, Level::Easy}, Shape{"Jigsaw4", {2, 2}, Variant::Jigsaw},
        Shape{"Jigsaw5", {1, 5}, Variant::Jigsaw}, Shape{"Jigsaw7", {1, 7}, Variant::Jigsaw},
        Shape{"Jigsaw9", {3, 3}, Variant::Jigsaw}, Shape{"Jigsaw12", {3, 4}, Variant::Jigsaw, Level::Hard}),
    [](const auto& shape) { return shape.param.name; });

void flood(const Layout& layout, int row, int column, CellSet& dry) {
  if (row < 0 || column < 0 || row == layout.size() || column == layout.size()) return;
  if (!dry.contains(layout.cell_at(row, column))) return;
  dry.erase(layout.cell_at(row, column));
  for (const int way : {-1, 1}) {
    flood(layout, row + way, column, dry);
    flood(layout, row, column + way, dry);
  }
}

TEST(Jigsaw, HasConnectedRegionsThatChangeWithTheSeed) {
  GenerateRequest request = request_for_board({.variant = Variant::Jigsaw});
  CellSet earlier;
  for (request.seed = 0; request.seed < 5; ++request.seed) {
    const LayoutPtr layout = generate(request).puzzle.layout;
    ASSERT_EQ(layout->kind(House(26)), HouseKind::Box);
    for (const House region : layout->houses(HouseKind::Box)) {
      CellSet dry = layout->cell_set(region);
      flood(*layout, layout->row_of(dry.first()), layout->column_of(dry.first()), dry);
      EXPECT_TRUE(dry.empty());
    }
    EXPECT_FALSE(std::exchange(earlier, layout->cell_set(House(22))) == layout->cell_set(House(22)));
  }
}

}  // namespace
}  // namespace sudoku
