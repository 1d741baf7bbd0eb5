#include "clues/clues.hpp"

#include <algorithm>
#include <utility>

#include "board/error.hpp"
#include "clues/compiler.hpp"
#include "clues/rule.hpp"
#include "clues/validation.hpp"
#include "text/coded.hpp"

namespace sudoku {
namespace {

std::optional<int> first_clue_beyond_houses(const Clues& clues) {
  for (int clue = 0; clue < clues.size(); ++clue) {
    if (houses_of(clues, clue).empty()) return clue;
  }
  return std::nullopt;
}

[[noreturn]] void refuse_clue(ClueKind kind, std::string_view feature) {
  throw Error(coded<"clue-not-honoured">(feature, name_of(kind)));
}

BrokenClue fault_of(const Constraint& constraint, ClueKind kind, const Grid& grid) {
  if (constraint.type() == Constraint::Type::Distinct) {
    return {constraint.clue(), kind, ClueFault::Repeat,
            static_cast<const DistinctConstraint&>(constraint).repeats(grid)};
  }
  BrokenClue broken{constraint.clue(), kind, ClueFault::Wrong, {}};
  for (const Cell cell : constraint.cells()) {
    if (grid.filled(cell)) {
      broken.cells.insert(cell);
    } else {
      broken.fault = ClueFault::Unreachable;
    }
  }
  return broken;
}

}  // namespace

Puzzle with_clues(Puzzle puzzle, std::vector<Clue> clues) {
  LayoutPtr board = puzzle.clues.empty() ? puzzle.layout : puzzle.clues.compiled()->board;
  if (clues.empty()) return {std::move(board), std::move(puzzle.givens)};
  validate_clues(*board, clues);
  const auto compiled = std::make_shared<CompiledClues>();
  compiled->clues = std::move(clues);
  compiled->board = std::move(board);
  LayoutPtr layout = ClueCompiler::compile(*compiled);
  return {std::move(layout), std::move(puzzle.givens), Clues(compiled->clues, compiled)};
}

std::string_view name_of(ClueKind kind) {
  return rule_of(kind).name;
}

std::string_view name_of(ClueFault fault) {
  if (fault == ClueFault::Repeat) return "repeat";
  return fault == ClueFault::Wrong ? "wrong" : "unreachable";
}

std::span<const House> houses_of(const Clues& clues, int clue) {
  return clues.compiled()->houses[clue];
}

std::span<const ConstraintPtr> constraints_of(const Clues& clues) {
  return clues.empty() ? std::span<const ConstraintPtr>() : clues.compiled()->constraints;
}

std::span<const ConstraintPtr> constraints_of(const Clues& clues, int clue) {
  const std::vector<int>& first = clues.compiled()->first_constraint;
  return constraints_of(clues).subspan(first[clue], first[clue + 1] - first[clue]);
}

std::optional<int> clue_making_peers(const Clues& clues, Cell one, Cell other) {
  for (const ConstraintPtr& constraint : constraints_of(clues)) {
    const std::span<const Cell> cells = constraint->cells();
    const auto has = [cells](Cell cell) { return std::find(cells.begin(), cells.end(), cell) != cells.end(); };
    if (constraint->type() == Constraint::Type::Distinct && has(one) && has(other)) return constraint->clue();
  }
  return std::nullopt;
}

CellSet cells_under_clues(const Clues& clues) {
  CellSet cells;
  for (const ConstraintPtr& constraint : constraints_of(clues)) {
    if (!houses_of(clues, constraint->clue()).empty()) continue;
    for (const Cell cell : constraint->cells()) cells.insert(cell);
  }
  return cells;
}

bool has_only_houses(const Puzzle& puzzle) {
  return !puzzle.layout->has_extra_peers() && !first_clue_beyond_houses(puzzle.clues);
}

void require_only_houses(const Puzzle& puzzle, std::string_view feature) {
  if (has_only_houses(puzzle)) return;
  const std::optional<int> clue = first_clue_beyond_houses(puzzle.clues);
  // Peers that no clue accounts for are what extra regions would give.
  refuse_clue(clue ? puzzle.clues[*clue].kind : ClueKind::ExtraRegion, feature);
}

void require_no_clues(const Puzzle& puzzle, std::string_view feature) {
  require_only_houses(puzzle, feature);
  if (!puzzle.clues.empty()) refuse_clue(puzzle.clues[0].kind, feature);
}

std::vector<BrokenClue> broken_clues(const Clues& clues, const Grid& grid) {
  std::vector<BrokenClue> broken;
  for (const ConstraintPtr& constraint : constraints_of(clues)) {
    if (constraint->allows(grid)) continue;
    BrokenClue found = fault_of(*constraint, clues[constraint->clue()].kind, grid);
    // Of a clue's faults, only the plainest is told.
    if (broken.empty() || broken.back().clue != found.clue) {
      broken.push_back(std::move(found));
    } else if (found.fault < broken.back().fault) {
      broken.back() = std::move(found);
    } else if (found.fault == broken.back().fault) {
      broken.back().cells |= found.cells;
    }
  }
  return broken;
}

}  // namespace sudoku
