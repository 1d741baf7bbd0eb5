#include "hints/uniqueness/loop_search.hpp"

#include <utility>

namespace sudoku {
namespace {

constexpr int kBothColors = 3;

}  // namespace

LoopSearch::LoopSearch(const Position& position, Limits limits, StepSink& sink, Visit visit)
    : position_(position),
      limits_(limits),
      sink_(sink),
      visit_(std::move(visit)),
      colors_in_(position.layout().house_count()) {}

void LoopSearch::run(Cell start, DigitSet pair, const std::array<CellSet, 2>& pools) {
  pair_ = pair;
  pools_ = &pools;
  add(start, 0, 0, {});
}

void LoopSearch::add(Cell cell, int color, int roof_cells, DigitSet extras) {
  const DigitSet own_extras = position_.candidates(cell) - pair_;
  if (own_extras.any()) ++roof_cells;
  extras |= own_extras;
  if ((roof_cells > limits_.most_roof_cells && !extras.single()) || !sink_.spend(4)) return;

  const auto memberships = position_.layout().memberships(cell);
  const int bit = 1 << color;
  for (const Membership& member : memberships) {
    if ((colors_in_[member.house] & bit) != 0) return;
  }
  for (const Membership& member : memberships) colors_in_[member.house] |= bit;
  cells_.push_back({cell, pair_});
  complete(roof_cells, extras);
  cells_.pop_back();
  for (const Membership& member : memberships) colors_in_[member.house] &= ~bit;
}

void LoopSearch::complete(int roof_cells, DigitSet extras) {
  const Layout& layout = position_.layout();
  for (const DeadlyCell& lonely : cells_) {
    for (const Membership& member : layout.memberships(lonely.cell)) {
      if (colors_in_[member.house] == kBothColors) continue;
      if (std::ssize(cells_) == limits_.most_cells) return;
      const int color = colors_in_[member.house] == 1 ? 1 : 0;
      CellSet partners = (*pools_)[color] & layout.cell_set(member.house);
      partners.erase(lonely.cell);
      for (const Cell partner : partners) add(partner, color, roof_cells, extras);
      return;
    }
  }
  if (std::ssize(cells_) >= limits_.fewest_cells) visit_(cells_);
}

}  // namespace sudoku
