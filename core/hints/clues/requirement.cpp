#include "hints/clues/requirement.hpp"

#include <algorithm>
#include <utility>

namespace sudoku {
namespace {

using Shape = Requirement::Shape;

// A longer line is looked at in stretches of this many cells.
constexpr std::size_t kLongestStretch = 7;

bool lies_within(const Constraint& constraint, const CellSet& cells) {
  const std::span<const Cell> own = constraint.cells();
  return std::all_of(own.begin(), own.end(), [&cells](Cell cell) { return cells.contains(cell); });
}

// For each cell, the pairs that start there or, with `either_end`, that have it at all.
void add_stars(const Clues& clues, int clue, Shape shape, bool either_end, std::vector<Requirement>& found) {
  std::vector<std::vector<const Constraint*>> stars(clues.compiled()->board->cell_count());
  for (const ConstraintPtr& constraint : constraints_of(clues, clue)) {
    stars[constraint->cells().front().index()].push_back(constraint.get());
    if (either_end) stars[constraint->cells().back().index()].push_back(constraint.get());
  }
  for (std::vector<const Constraint*>& star : stars) {
    if (star.size() > 1) found.emplace_back(clues, shape, std::move(star));
  }
}

void add_stretches(const Clues& clues, int clue, std::vector<Requirement>& found) {
  const std::span<const Cell> line = clues[clue].cells;
  const std::size_t length = std::min(line.size(), kLongestStretch);
  for (std::size_t first = 0; length > 2 && first + length <= line.size(); ++first) {
    found.emplace_back(clues, clue, Shape::Whole, line.subspan(first, length));
  }
}

void add_each_constraint(const Clues& clues, int clue, std::vector<Requirement>& found) {
  for (const ConstraintPtr& constraint : constraints_of(clues, clue)) {
    const Shape shape = constraint->type() == Constraint::Type::Pair ? Shape::Pair : Shape::Whole;
    found.emplace_back(clues, shape, std::vector{constraint.get()});
  }
}

void add_requirements(const Clues& clues, int clue, std::vector<Requirement>& found) {
  using enum ClueKind;
  switch (clues[clue].kind) {
    case AntiKnight:
    case AntiKing:
      return;
    case Odd:
    case Even:
    case AllowedDigits:
      found.emplace_back(clues, clue, Shape::Marks, clues[clue].cells);
      return;
    case Cage:
    case Renban:
    case NabnerLine:
      // The last constraint says all that the one before it does.
      found.emplace_back(clues, Shape::Whole, std::vector{constraints_of(clues, clue).back().get()});
      return;
    case Thermometer:
      found.emplace_back(clues, clue, Shape::Whole, clues[clue].cells);
      return;
    case NonConsecutive:
    case NegativeRatio:
    case NegativeXv:
      add_stars(clues, clue, Shape::Star, true, found);
      break;
    case Minimum:
    case Maximum:
    case RowIndexer:
    case ColumnIndexer:
    case BoxIndexer:
      add_stars(clues, clue, Shape::Whole, false, found);
      break;
    case Whisper:
    case EntropicLine:
    case ModularLine:
      add_stretches(clues, clue, found);
      break;
    default:
      break;
  }
  add_each_constraint(clues, clue, found);
}

}  // namespace

Requirement::Requirement(const Clues& clues, int clue, Shape shape, std::span<const Cell> cells)
    : clue_(clue), kind_(clues[clue].kind), shape_(shape), key_(hashed(0, clue)) {
  for (const Cell cell : cells) add_cell(cell);
  for (const ConstraintPtr& constraint : constraints_of(clues, clue)) {
    if (lies_within(*constraint, cell_set_)) constraints_.push_back(constraint.get());
  }
}

Requirement::Requirement(const Clues& clues, Shape shape, std::vector<const Constraint*> constraints)
    : clue_(constraints.front()->clue()),
      kind_(clues[*clue_].kind),
      shape_(shape),
      constraints_(std::move(constraints)) {
  if (shape == Shape::Star) {
    const std::span<const Cell> one = constraints_[0]->cells();
    const std::span<const Cell> other = constraints_[1]->cells();
    add_cell(one[0] == other[0] || one[0] == other[1] ? one[0] : one[1]);
  }
  for (const Constraint* constraint : constraints_) {
    for (const Cell cell : constraint->cells()) add_cell(cell);
    key_ = hashed(key_, reinterpret_cast<std::uintptr_t>(constraint));
  }
}

Requirement::Requirement(HouseSum sum) : house_sum_(std::move(sum)), key_(hashed(~0U, house_sum_->total)) {
  cells_.reserve(house_sum_->terms.size());
  for (const auto& [cell, weight] : house_sum_->terms) {
    add_cell(cell);
    key_ = hashed(key_, weight);
  }
}

void Requirement::add_cell(Cell cell) {
  if (cell_set_.contains(cell)) return;
  cell_set_.insert(cell);
  cells_.push_back(cell);
  key_ = hashed(key_, cell.index());
}

std::span<const Constraint* const> Requirement::constraints(const Layout& layout) const {
  if (house_sum_ && !made_) {
    constexpr int kNoClue = -1;
    if (house_sum_->is_distinct) {
      made_ = std::make_shared<CombinationConstraint>(kNoClue, cells_, layout.size(), house_sum_->total);
    } else {
      made_ = std::make_shared<LinearSumConstraint>(kNoClue, house_sum_->terms, house_sum_->total, layout);
    }
    constraints_ = {made_.get()};
  }
  return constraints_;
}

const CombinationConstraint* Requirement::combinations(const Layout& layout) const {
  if (house_sum_ && !house_sum_->is_distinct) return nullptr;
  const std::span<const Constraint* const> all = constraints(layout);
  if (all.empty() || all.back()->type() != Constraint::Type::Combination) return nullptr;
  return static_cast<const CombinationConstraint*>(all.back());
}

bool Requirement::is_basic(const Layout& layout) const {
  if (shape_ == Shape::Marks || shape_ == Shape::Star) return false;
  return is(ClueKind::Thermometer) || constraints(layout).size() == 1;
}

int Requirement::pruning_work(const Layout& layout) const {
  int work = 20;
  for (const Constraint* constraint : constraints(layout)) {
    int per_cell = 10;
    if (constraint->type() == Constraint::Type::Combination) {
      per_cell += static_cast<int>(static_cast<const CombinationConstraint*>(constraint)->combinations().size());
    } else if (constraint->type() == Constraint::Type::StretchSum) {
      per_cell += 1 << (layout.size() - 3 > 0 ? layout.size() - 3 : 0);
    } else if (constraint->type() == Constraint::Type::Automaton) {
      per_cell += layout.cell_count();
    }
    work += per_cell * static_cast<int>(constraint->cells().size());
  }
  return work;
}

const LinearSumConstraint* Requirement::linear_sum() const {
  if (!clue_ || constraints_.size() != 1 || constraints_[0]->type() != Constraint::Type::LinearSum) return nullptr;
  return static_cast<const LinearSumConstraint*>(constraints_[0]);
}

std::vector<Requirement> requirements_of(const Clues& clues) {
  std::vector<Requirement> found;
  for (int clue = 0; clue < clues.size(); ++clue) {
    if (houses_of(clues, clue).empty()) add_requirements(clues, clue, found);
  }
  return found;
}

bool narrow(const Layout& layout, std::span<const Requirement* const> requirements, const CellSet& cells,
            ClueDomains& domains) {
  do {
    while (domains.has_changes()) {
      const Cell cell = domains.take_change();
      if (has_several(domains[cell]) || !cells.contains(cell)) continue;
      for (const Cell peer : layout.peers(cell) & cells) {
        if (!domains.keep(peer, ~domains[cell])) return false;
      }
    }
    for (const Requirement* requirement : requirements) {
      for (const Constraint* constraint : requirement->constraints(layout)) {
        if (!constraint->prune(domains)) return false;
      }
    }
  } while (domains.has_changes());
  return true;
}

bool narrow(const Layout& layout, const Requirement& requirement, ClueDomains& domains) {
  const Requirement* const only = &requirement;
  return narrow(layout, {&only, 1}, requirement.cell_set(), domains);
}

}  // namespace sudoku
