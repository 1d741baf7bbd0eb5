#include "hints/blockers.hpp"

namespace sudoku {
namespace {

// Few copies of the digit that between them see the house's other open cells, chosen greedily.
Group cross_hatching(const Position& position, House house, Candidate single) {
  const Layout& layout = position.layout();
  Group blockers{GroupRole::Blocker, {}, {single.digit}};
  CellSet unexplained = layout.cell_set(house) & position.open_cells();
  while (true) {
    Cell best;
    int most = 0;
    for (const Cell cell : layout.cells()) {
      const int seen = position.grid().holds({cell, single.digit}) ? (unexplained & layout.peers(cell)).size() : 0;
      if (seen <= most) continue;
      best = cell;
      most = seen;
    }
    if (most == 0) return blockers;
    blockers.cells.insert(best);
    unexplained -= layout.peers(best);
  }
}

Group other_digits_in_sight(const Position& position, Cell single) {
  const Layout& layout = position.layout();
  Group blockers{GroupRole::Blocker, {}, {}};
  for (const Membership& member : layout.memberships(single)) {
    for (const Cell cell : layout.cells(member.house)) {
      if (!position.grid().filled(cell) || blockers.digits.contains(position.grid().digit(cell))) continue;
      blockers.cells.insert(cell);
      blockers.digits.insert(position.grid().digit(cell));
    }
  }
  for (const Cell cell : layout.extra_peers(single)) {
    if (!position.grid().filled(cell) || blockers.digits.contains(position.grid().digit(cell))) continue;
    blockers.cells.insert(cell);
    blockers.digits.insert(position.grid().digit(cell));
  }
  return blockers;
}

}  // namespace

void show_blockers(const Position& position, Step& step) {
  if (step.technique != Technique::HiddenSingle && step.technique != Technique::NakedSingle) return;
  const Candidate single = step.placements.front();
  const Group blockers = step.technique == Technique::HiddenSingle
                             ? cross_hatching(position, step.houses.front().house, single)
                             : other_digits_in_sight(position, single.cell);
  if (blockers.cells.any()) step.groups.push_back(blockers);
}

}  // namespace sudoku
