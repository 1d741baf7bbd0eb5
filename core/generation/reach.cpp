#include "generation/reach.hpp"

namespace sudoku {
namespace {

// Found by trial. A small board has too few cells for the longer patterns.
Level hardest_within_reach(int size, bool jigsaw, bool has_boxes) {
  if (size >= 8) return Level::Extreme;
  if (size >= 6 || (size == 5 && jigsaw)) return Level::Expert;
  return size >= 4 && (jigsaw || !has_boxes) ? Level::Easy : Level::Beginner;
}

}  // namespace

std::vector<Level> levels_within_reach(const GenerateRequest& request) {
  const Layout& layout = *request.layout;
  const bool has_boxes = request.jigsaw || layout.kind(House(2 * layout.size())) == HouseKind::Box;
  const Level hardest = hardest_within_reach(layout.size(), request.jigsaw, has_boxes);
  std::vector<Level> levels;
  for (const LevelInfo& band : kLevels) {
    // Without boxes, a beginner's puzzle would be nothing but last cells.
    const bool too_plain = band.level == Level::Beginner && !has_boxes && hardest > Level::Beginner;
    if (band.level <= hardest && !too_plain) levels.push_back(band.level);
  }
  return levels;
}

}  // namespace sudoku
