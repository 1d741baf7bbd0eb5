#include "generation/generator.hpp"

#include "board/error.hpp"
#include "generation/complete_grid.hpp"
#include "generation/digging.hpp"
#include "hints/catalogue.hpp"
#include "hints/find.hpp"
#include "hints/path.hpp"

namespace sudoku {

GeneratedPuzzle generate(const GenerateRequest& request, const Budget::Watcher& watcher) {
  Random random(request.seed);
  Budget budget(1'000'000'000, watcher);
  const LevelInfo& band = info(request.level.value_or(Level::Medium));
  std::vector<Orbit> orbits = orbits_of(*request.layout, request.symmetry);
  const int fewest = band.level == Level::Beginner ? (request.layout->cell_count() * 45 + 99) / 100 : 0;
  if (request.technique) throw Error("generating by technique is not available");
  while (const std::optional<Grid> grid = complete_grid(request.layout, random, budget)) {
    random.shuffle(orbits);
    const Dig dig({request.layout, *grid}, orbits, fewest, budget);
    const Puzzle puzzle = dig.puzzle_at(dig.depth());
    const std::optional<Difficulty> difficulty = rate(puzzle, band.highest, budget);
    if (difficulty && difficulty->rating >= band.lowest) return {puzzle, *difficulty};
  }
  throw Error("no such puzzle was found");
}

std::uint64_t batch_seed(std::uint64_t seed, std::uint64_t index) {
  return index == 0 ? seed : Random(Random(seed).next() + index).next();
}

}  // namespace sudoku
