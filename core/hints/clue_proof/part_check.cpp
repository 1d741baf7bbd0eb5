#include <algorithm>
#include <map>

#include "clues/constraints/combination.hpp"
#include "clues/constraints/linear_sum.hpp"
#include "hints/clue_proof/clue_proof.hpp"
#include "hints/well_formed.hpp"

namespace sudoku {
namespace {

// Some cells, each so many times, make a total.
struct Equation {
  std::map<Cell, int> weights;
  int total = 0;

  void add(Cell cell, int weight) {
    if ((weights[cell] += weight) == 0) weights.erase(cell);
  }
  void add(std::span<const Cell> cells, int weight) {
    for (const Cell cell : cells) add(cell, weight);
  }
  bool operator==(const Equation&) const = default;
};

Equation equation_of(std::span<const Cell> added, std::span<const Cell> subtracted, int total) {
  Equation equation{.total = total};
  equation.add(added, 1);
  equation.add(subtracted, -1);
  return equation;
}

bool is_premise(const Step& step, int clue) {
  const auto names_it = [clue](const Premise& each) { return each.kind == Premise::Kind::OfClue && each.clue == clue; };
  return std::any_of(step.premises.begin(), step.premises.end(), names_it);
}

bool clue_states(const Clues& clues, int clue, const Equation& claim) {
  if (clues[clue].kind == ClueKind::Xv) return claim == equation_of(clues[clue].cells, {}, *clues[clue].value);
  const std::span<const ConstraintPtr> constraints = constraints_of(clues, clue);
  return std::any_of(constraints.begin(), constraints.end(), [&](const ConstraintPtr& constraint) {
    if (clues[clue].kind == ClueKind::Palindrome || clues[clue].kind == ClueKind::Clone) {
      const std::span<const Cell> pair = constraint->cells();
      return claim == equation_of(pair.first(1), pair.last(1), 0);
    }
    if (constraint->type() == Constraint::Type::Combination) {
      const std::optional<int> sum = static_cast<const CombinationConstraint&>(*constraint).sum();
      return sum && claim == equation_of(constraint->cells(), {}, *sum);
    }
    if (constraint->type() != Constraint::Type::LinearSum) return false;
    const auto& sum = static_cast<const LinearSumConstraint&>(*constraint);
    Equation stated{.total = sum.total()};
    for (const auto& [cell, weight] : sum.terms()) stated.add(cell, weight);
    return claim == stated;
  });
}

bool is_true(const Position& position, const Step& step, const Addend& addend) {
  const Layout& layout = position.layout();
  const Equation claim = equation_of(addend.cells, addend.minus, addend.total);
  if (addend.index < 0) return false;
  switch (addend.kind) {
    case Addend::Kind::WholeHouse:
      return addend.index < layout.house_count() &&
             claim == equation_of(layout.cells(House(addend.index)), {}, layout.size() * (layout.size() + 1) / 2);
    case Addend::Kind::ClueSum:
      return is_premise(step, addend.index) && clue_states(position.clues(), addend.index, claim);
    case Addend::Kind::PlacedDigit: {
      const Cell cell(addend.index);
      return addend.index < layout.cell_count() && position.grid().filled(cell) &&
             claim == equation_of({&cell, 1}, {}, position.grid().number(cell));
    }
  }
  return false;
}

DrawingFault fault_in_arithmetic(const Position& position, const Step& step, const Part& part) {
  const CellSum& sum = *part.sum;
  Equation result;
  for (const Addend& addend : sum.addends) {
    if ((addend.sign != 1 && addend.sign != -1) || !is_true(position, step, addend)) return "an addend is not true";
    result.add(addend.cells, addend.sign);
    result.add(addend.minus, -addend.sign);
    result.total += addend.sign * addend.total;
  }
  if (result != equation_of(sum.added, sum.subtracted, sum.total)) return "a sum does not follow from its addends";
  const auto is_own = [&part](Cell cell) { return std::count(part.cells.begin(), part.cells.end(), cell) == 1; };
  if (result.weights.size() != part.cells.size() || !std::all_of(sum.added.begin(), sum.added.end(), is_own) ||
      !std::all_of(sum.subtracted.begin(), sum.subtracted.end(), is_own)) {
    return "a sum is not of its part's cells";
  }
  return std::nullopt;
}

bool clue_has_cells(const Position& position, int clue, const Part& part) {
  if (clue < 0 || clue >= position.clues().size()) return false;
  CellSet own;
  for (const ConstraintPtr& constraint : constraints_of(position.clues(), clue)) {
    for (const Cell cell : constraint->cells()) own.insert(cell);
  }
  const auto is_own = [&own](Cell cell) { return own.contains(cell); };
  return std::all_of(part.cells.begin(), part.cells.end(), is_own) &&
         std::all_of(part.filled.begin(), part.filled.end(), is_own);
}

DrawingFault fault_in_part(const Position& position, const Step& step, const Part& part) {
  const auto is_relied_on = [&step](Cell cell) {
    return std::count(step.premises.begin(), step.premises.end(), Premise::in_cell(cell)) > 0;
  };
  const auto is_filled = [&position](Cell cell) {
    return in_range(cell, position.layout().cell_count()) && position.grid().filled(cell);
  };
  if (part.cells.empty() || !std::all_of(part.cells.begin(), part.cells.end(), is_relied_on) ||
      !std::all_of(part.filled.begin(), part.filled.end(), is_filled)) {
    return "a part's cells are not open and filled as it says";
  }
  if (part.clue && !(is_premise(step, *part.clue) && clue_has_cells(position, *part.clue, part) &&
                     position.clues()[*part.clue].kind == part.kind)) {
    return "a part is not of a clue among the premises";
  }
  if (part.splits && !clue_has_cells(position, *part.splits, part)) return "a part is not in the cage that it splits";
  if (!part.sum) return part.clue ? DrawingFault() : "a part is neither a clue nor a sum";
  return fault_in_arithmetic(position, step, part);
}

}  // namespace

DrawingFault fault_in_parts(const Position& position, const Step& step) {
  for (const Part& part : step.parts) {
    if (const DrawingFault fault = fault_in_part(position, step, part)) return fault;
  }
  return std::nullopt;
}

bool clue_separates(const Position& position, int clue, Cell one, Cell other) {
  if (clue < 0 || clue >= position.clues().size() || one == other) return false;
  Grid twice(position.layout().cell_count());
  twice.set(one, Digit(0));
  twice.set(other, Digit(0));
  const std::span<const ConstraintPtr> constraints = constraints_of(position.clues(), clue);
  return std::any_of(constraints.begin(), constraints.end(), [&twice](const ConstraintPtr& constraint) {
    return constraint->type() == Constraint::Type::Distinct && !constraint->allows(twice);
  });
}

}  // namespace sudoku
