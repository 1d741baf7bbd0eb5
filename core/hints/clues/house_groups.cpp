#include "hints/clues/house_groups.hpp"

#include <algorithm>
#include <utility>

#include "clues/constraints/combination.hpp"
#include "clues/constraints/linear_sum.hpp"

namespace sudoku {
namespace {

constexpr std::size_t kMostBoxes = 4;
// A word has a bit for each.
constexpr std::size_t kMostCrossing = 64;

std::optional<ClueTotal> total_of(const Clue& clue, const Constraint& constraint) {
  ClueTotal found{constraint.clue(), {}};
  for (const Cell cell : constraint.cells()) found.cells.insert(cell);
  if (clue.kind == ClueKind::Xv || (clue.kind == ClueKind::Cage && constraint.type() != Constraint::Type::Distinct)) {
    if (!clue.value) return std::nullopt;
    found.total = *clue.value;
    return found;
  }
  if (constraint.type() != Constraint::Type::LinearSum) return std::nullopt;
  const auto& sum = static_cast<const LinearSumConstraint&>(constraint);
  found.total = sum.total();
  for (const auto& [cell, weight] : sum.terms()) {
    if (weight == 1) continue;
    if (weight != -1 || found.bulb) return std::nullopt;
    found.bulb = cell;
    found.cells.erase(cell);
  }
  return found;
}

bool share_a_side(const Layout& layout, const CellSet& cells, House box) {
  for (const Cell one : cells) {
    for (const Cell other : layout.cells(box)) {
      const int rows = std::abs(layout.row_of(one) - layout.row_of(other));
      if (rows <= 1 && rows + std::abs(layout.column_of(one) - layout.column_of(other)) == 1) return true;
    }
  }
  return false;
}

void add_runs_of_lines(const Layout& layout, HouseKind kind, std::vector<std::vector<House>>& lists) {
  for (const House first : layout.houses(kind)) {
    std::vector<House> run{first};
    for (const House next : layout.houses(kind)) {
      if (next <= first) continue;
      run.push_back(next);
      lists.push_back(run);
    }
  }
}

void add_touching_boxes(const Layout& layout, std::vector<std::vector<House>>& lists) {
  const IdRange<House> boxes = layout.houses(HouseKind::Box);
  const int first = (*boxes.begin()).index();
  const auto slot_of = [first](House box) { return Slot(box.index() - first); };
  IdMap<Slot, SlotSet> neighbours(layout.size());
  std::vector<SlotSet> shapes;
  for (const House box : boxes) {
    shapes.push_back({slot_of(box)});
    for (const House other : boxes) {
      if (other >= box || !share_a_side(layout, layout.cell_set(box), other)) continue;
      neighbours[slot_of(box)].insert(slot_of(other));
      neighbours[slot_of(other)].insert(slot_of(box));
    }
  }
  for (std::size_t at = 0; at < shapes.size() && shapes[at].size() < static_cast<int>(kMostBoxes); ++at) {
    const SlotSet shape = shapes[at];
    SlotSet beside;
    for (const Slot member : shape) beside |= neighbours[member];
    for (const Slot next : beside - shape) {
      if (std::find(shapes.begin(), shapes.end(), shape.with(next)) != shapes.end()) continue;
      shapes.push_back(shape.with(next));
      std::vector<House>& houses = lists.emplace_back();
      for (const Slot member : shapes.back()) houses.emplace_back(first + member.index());
    }
  }
}

// Where totals overlap, one that lies wholly inside comes before one that crosses the border.
HouseGroup group_of(const Layout& layout, std::vector<House> houses, const std::vector<ClueTotal>& totals) {
  HouseGroup group{std::move(houses), {}};
  for (const House house : group.houses) group.cells |= layout.cell_set(house);
  CellSet covered;
  for (const bool inside : {true, false}) {
    for (const ClueTotal& total : totals) {
      if (!total.cells.intersects(group.cells) || total.cells.within(group.cells) != inside) continue;
      if (total.cells.intersects(covered) || group.crossing.size() == kMostCrossing) continue;
      covered |= total.cells;
      (inside && !total.bulb ? group.inner : group.crossing).push_back(&total);
    }
  }
  group.uncovered = group.cells - covered;
  return group;
}

}  // namespace

std::vector<ClueTotal> clue_totals(const Clues& clues) {
  std::vector<ClueTotal> totals;
  for (const bool cages : {true, false}) {
    for (const ConstraintPtr& constraint : constraints_of(clues)) {
      const Clue& clue = clues[constraint->clue()];
      if ((clue.kind == ClueKind::Cage) != cages) continue;
      if (std::optional<ClueTotal> total = total_of(clue, *constraint)) totals.push_back(std::move(*total));
    }
  }
  return totals;
}

std::vector<HouseGroup> house_groups(const Layout& layout, const std::vector<ClueTotal>& totals) {
  if (totals.empty()) return {};
  std::vector<std::vector<House>> lists;
  for (const HouseKind kind : {HouseKind::Box, HouseKind::Row, HouseKind::Column, HouseKind::Extra}) {
    for (const House house : layout.houses(kind)) lists.push_back({house});
  }
  add_runs_of_lines(layout, HouseKind::Row, lists);
  add_runs_of_lines(layout, HouseKind::Column, lists);
  add_touching_boxes(layout, lists);

  std::vector<HouseGroup> groups;
  groups.reserve(lists.size());
  for (int count = 1; count <= layout.size(); ++count) {
    for (const std::vector<House>& houses : lists) {
      if (std::ssize(houses) != count) continue;
      HouseGroup group = group_of(layout, houses, totals);
      if (group.uncovered != group.cells) groups.push_back(std::move(group));
    }
  }
  return groups;
}

}  // namespace sudoku
