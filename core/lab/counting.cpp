#include "lab/counting.hpp"

#include "clues/clues.hpp"
#include "lab/depth_first.hpp"
#include "lab/filters/filters.hpp"

namespace sudoku::lab {

SolveResult count_with_breaking(const Puzzle& puzzle, Breaking breaking, std::int64_t limit, Budget& budget) {
  if (breaking == Breaking::None) return count_solutions(puzzle, limit, budget);
  require_no_clues(puzzle, "symmetry-breaking");
  const Layout& layout = *puzzle.layout;
  const Method method{{pairwise_filter(), channel_filter(layout.house_count()), symmetry_filter(layout, breaking)}};
  if (clashing_cells(layout, puzzle.givens).any()) return {};
  Recorder no_frames;
  return search_depth_first({.puzzle = puzzle, .goal = SolveGoal::ProveUnique, .wanted = limit}, method, budget,
                            no_frames)
      .result;
}

}  // namespace sudoku::lab
