#include "support/random_clues.hpp"

#include <algorithm>

#include "clues/compiler.hpp"
#include "clues/rule.hpp"
#include "search/solver.hpp"
#include "support/boards.hpp"

namespace sudoku {
namespace {

// Stops at the edge.
std::vector<Cell> ray(const Layout& layout, Cell start, Offset step) {
  std::vector<Cell> cells{start};
  while (const std::optional<Cell> next = cell_beside(layout, cells.back(), step)) cells.push_back(*next);
  return cells;
}

// By king's moves, so it may cross itself.
std::vector<Cell> walk(const Layout& layout, Cell start, int length, Random& random) {
  std::vector<Cell> cells{start};
  while (std::ssize(cells) < length) {
    const std::optional<Cell> next = cell_beside(layout, cells.back(), {random.below(3) - 1, random.below(3) - 1});
    if (next && next != cells.back()) cells.push_back(*next);
  }
  return cells;
}

std::vector<Cell> edge_to_edge(const Layout& layout, Cell through, Offset step) {
  return ray(layout, ray(layout, through, {-step.rows, -step.columns}).back(), step);
}

void place_at_random(const Layout& layout, ClueShape shape, Random& random, Clue& clue) {
  const int size = layout.size();
  // In two statements, since compilers differ in which argument they work out first.
  const auto any_cell = [&] {
    const int column = random.below(size - 1);
    return layout.cell_at(random.below(size - 1), column);
  };
  const auto sign = [&] { return 2 * random.below(2) - 1; };
  const Cell start = any_cell();
  const Cell right(start.index() + 1);
  const Cell below(start.index() + size);
  switch (shape) {
    case ClueShape::Global:
      return;
    case ClueShape::Cells:
    case ClueShape::CellsWithDigits:
      clue.cells = without_repeats(walk(layout, start, 1 + random.below(2), random));
      return;
    case ClueShape::Group:
      clue.cells = without_repeats(walk(layout, start, 1 + random.below(size), random));
      return;
    case ClueShape::Edge:
      clue.cells = {start, random.below(2) == 0 ? right : below};
      return random.shuffle(clue.cells);
    case ClueShape::Corner:
      clue.cells = {start, right, below, Cell(below.index() + 1)};
      return;
    case ClueShape::Clone:
      clue.cells = {start};
      clue.copy = {any_cell()};
      return;
    case ClueShape::Line:
      clue.cells = walk(layout, start, 2 + random.below(6), random);
      return;
    case ClueShape::Arrow:
      clue.cells = size <= 9 && random.below(3) == 0 ? std::vector{start, right} : std::vector{start};
      clue.lines.resize(1 + random.below(2));
      for (auto& line : clue.lines) line = walk(layout, start, 2 + random.below(6), random);
      return;
    case ClueShape::Lane:
      clue.cells = edge_to_edge(layout, start, random.below(2) == 0 ? Offset{0, sign()} : Offset{sign(), 0});
      return;
    case ClueShape::Diagonal:
      clue.cells = edge_to_edge(layout, start, {sign(), sign()});
      return;
  }
}

std::optional<Puzzle> filled_at_random(Puzzle puzzle, Random& random) {
  Budget budget(3'000'000);
  const SolveResult result = solve_at_random(puzzle, random, budget);
  if (result.solutions.empty()) return std::nullopt;
  puzzle.givens = result.solutions.front();
  return puzzle;
}

}  // namespace

std::vector<LayoutPtr> boards_for_clues() {
  return {Layout::make({2, 2}), Layout::make({2, 3}), classic(), Layout::make({4, 4})};
}

bool board_takes(const Layout& layout, ClueKind kind) {
  return rule_of(kind).needs != BoardNeed::SquareBoxes || layout.box().rows == layout.box().columns;
}

Clue random_clue(const Layout& layout, ClueKind kind, Random& random) {
  const Rule& rule = rule_of(kind);
  const int size = layout.size();
  Clue clue{kind};
  place_at_random(layout, rule.shape, random, clue);
  if (rule.shape == ClueShape::CellsWithDigits || rule.shape == ClueShape::Corner) {
    clue.digits.resize(1 + random.below(4));
    for (Digit& digit : clue.digits) digit = Digit(random.below(size));
  }
  if (!rule.value.field.empty()) {
    const int highest = rule.value.is_digit_sized ? size : static_cast<int>(clue.cells.size()) * (size + 3) / 2 + 2;
    clue.value = rule.value.lowest + random.below(highest - rule.value.lowest + 1);
  }
  return clue;
}

std::optional<Clue> clue_met_by(const Puzzle& full, ClueKind kind, Random& random) {
  const int tries = rule_of(kind).shape == ClueShape::Global ? 1 : 500;
  for (int tried = 0; tried < tries; ++tried) {
    const Clue clue = random_clue(*full.layout, kind, random);
    if (broken_clues(with_clues(full, {clue}).clues, full.givens).empty()) return clue;
  }
  return std::nullopt;
}

std::optional<Puzzle> grid_meeting_clue(const LayoutPtr& layout, ClueKind kind, Random& random) {
  const Puzzle blank = blank_puzzle(layout);
  if (rule_of(kind).shape == ClueShape::Global) {
    return filled_at_random(with_clues(blank, {random_clue(*layout, kind, random)}), random);
  }
  // The clue is fitted to the grid, so that what the solver wrongly rules out still gets tested.
  const Puzzle full = with_random_holes(layout, 0, random);
  const std::optional<Clue> clue = clue_met_by(full, kind, random);
  return clue ? std::optional(with_clues(full, {*clue})) : std::nullopt;
}

Puzzle with_cells_cleared(Puzzle puzzle, int count, Random& random) {
  std::vector<Cell> cells;
  for (const Cell cell : puzzle.layout->cells()) cells.push_back(cell);
  random.shuffle(cells);
  cells.resize(count);
  for (const Cell cell : cells) puzzle.givens.clear(cell);
  return puzzle;
}

}  // namespace sudoku
