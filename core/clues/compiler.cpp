#include "clues/compiler.hpp"

#include <algorithm>

#include "clues/rule.hpp"

namespace sudoku {

LayoutPtr ClueCompiler::compile(CompiledClues& target) {
  ClueCompiler compiler(target);
  target.houses.resize(target.clues.size());
  for (const Clue& clue : target.clues) {
    target.first_constraint.push_back(static_cast<int>(target.constraints.size()));
    rule_of(clue.kind).compile(clue, compiler);
    ++compiler.clue_;
  }
  target.first_constraint.push_back(static_cast<int>(target.constraints.size()));

  LayoutPtr layout = compiler.make_layout();
  for (const WaitingSum& sum : compiler.sums_) {
    target.constraints[sum.place] = std::make_unique<LinearSumConstraint>(sum.clue, sum.terms, sum.total, *layout);
  }
  return layout;
}

LayoutPtr ClueCompiler::make_layout() const {
  LayoutPtr layout = target_.board;
  if (!new_houses_.empty()) {
    std::vector<std::vector<int>> houses;
    const auto append = [&houses](const CellSet& cells) {
      houses.emplace_back();
      for (const Cell cell : cells) houses.back().push_back(cell.index());
    };
    for (const House house : board().houses()) append(board().cell_set(house));
    for (const CellSet& cells : new_houses_) append(cells);
    layout = Layout::from_houses(houses);
  }
  return Layout::with_peers(layout, peer_groups_);
}

void ClueCompiler::distinct(const std::vector<Cell>& cells) {
  add<DistinctConstraint>(without_repeats(cells));
  peer_groups_.push_back(target_.constraints.back()->cells());
}

void ClueCompiler::house(const std::vector<Cell>& cells) {
  distinct(cells);
  CellSet members;
  for (const Cell cell : cells) members.insert(cell);
  // A puzzle's JSON lists these houses too, so they may be there already.
  std::optional<House> house = board().house_holding(members);
  if (!house) {
    const auto earlier = std::find(new_houses_.begin(), new_houses_.end(), members);
    house = House(board().house_count() + static_cast<int>(earlier - new_houses_.begin()));
    if (earlier == new_houses_.end()) new_houses_.push_back(members);
  }
  target_.houses[clue_].push_back(*house);
}

void ClueCompiler::pair(Cell first, Cell second, const PairTable& table) {
  if (first != second) return add<PairConstraint>(first, second, table);
  DigitMask own_partners = 0;
  for (const Digit digit : board().digits()) own_partners |= table[digit.index()] & mask_of(digit);
  add<AllowedConstraint>(first, own_partners);
}

void ClueCompiler::sum(std::vector<SumTerm> terms, int total) {
  sums_.push_back({target_.constraints.size(), clue_, std::move(terms), total});
  target_.constraints.emplace_back();
}

// A chain of equations would do. The shortest group has the narrowest range, so each is also tied to that one.
void ClueCompiler::equal_sums(const std::vector<std::vector<Cell>>& groups) {
  const auto equate = [this](const std::vector<Cell>& left, const std::vector<Cell>& right) {
    std::vector<SumTerm> terms;
    terms.reserve(left.size() + right.size());
    for (const Cell cell : left) terms.push_back({cell, 1});
    for (const Cell cell : right) terms.push_back({cell, -1});
    sum(std::move(terms), 0);
  };
  const auto shortest = std::min_element(groups.begin(), groups.end(),
                                         [](const auto& one, const auto& other) { return one.size() < other.size(); });
  for (auto group = groups.begin(); group != groups.end(); ++group) {
    if (group == shortest) continue;
    equate(*group, *shortest);
    if (group != groups.begin() && group - 1 != shortest) equate(*(group - 1), *group);
  }
}

std::vector<Cell> without_repeats(std::span<const Cell> cells) {
  std::vector<Cell> kept;
  kept.reserve(cells.size());
  CellSet seen;
  for (const Cell cell : cells) {
    if (!seen.contains(cell)) kept.push_back(cell);
    seen.insert(cell);
  }
  return kept;
}

House region_of(const Layout& layout, Cell cell) {
  return layout.memberships(cell).front().house;
}

std::optional<Cell> cell_beside(const Layout& layout, Cell cell, Offset offset) {
  const int row = layout.row_of(cell) + offset.rows;
  const int column = layout.column_of(cell) + offset.columns;
  if (row < 0 || row >= layout.size() || column < 0 || column >= layout.size()) return std::nullopt;
  return layout.cell_at(row, column);
}

}  // namespace sudoku
