#include <algorithm>
#include <cstdlib>
#include <functional>
#include <initializer_list>

#include "clues/compiler.hpp"
#include "clues/rule.hpp"

// Marks between two neighbours, and the negative rules for neighbours without one.
namespace sudoku {
namespace {

bool differ_by(int value, int one, int other) {
  return std::abs(one - other) == value;
}

bool have_ratio(int value, int one, int other) {
  return one == value * other || other == value * one;
}

bool add_up_to(int value, int one, int other) {
  return one + other == value;
}

template <bool (*kRelation)(int, int, int)>
void compile_mark(const Clue& clue, ClueCompiler& out) {
  out.pair(clue.cells[0], clue.cells[1], pair_table(out.size(), std::bind_front(kRelation, *clue.value)));
}

void compile_inequality(const Clue& clue, ClueCompiler& out) {
  out.pair(clue.cells[0], clue.cells[1], pair_table(out.size(), std::less()));
}

template <class Relation>
void forbid_where_unmarked(std::initializer_list<ClueKind> marks, const Relation& relation, ClueCompiler& out) {
  const Layout& board = out.board();
  IdMap<Cell, CellSet> marked(board.cell_count());
  for (const Clue& clue : out.clues()) {
    if (std::find(marks.begin(), marks.end(), clue.kind) == marks.end()) continue;
    marked[std::min(clue.cells[0], clue.cells[1])].insert(std::max(clue.cells[0], clue.cells[1]));
  }
  const PairTable table = pair_table(out.size(), [&](int one, int other) { return !relation(one, other); });
  for (const Cell cell : board.cells()) {
    for (const Offset offset : {Offset{0, 1}, Offset{1, 0}}) {
      const std::optional<Cell> neighbour = cell_beside(board, cell, offset);
      if (neighbour && !marked[cell].contains(*neighbour)) out.pair(cell, *neighbour, table);
    }
  }
}

// A dot of either colour exempts its edge from both rules, since 1 and 2 may bear either.
void compile_non_consecutive(const Clue& /*clue*/, ClueCompiler& out) {
  forbid_where_unmarked({ClueKind::Difference, ClueKind::Ratio}, std::bind_front(differ_by, 1), out);
}

void compile_negative_ratio(const Clue& clue, ClueCompiler& out) {
  forbid_where_unmarked({ClueKind::Difference, ClueKind::Ratio}, std::bind_front(have_ratio, *clue.value), out);
}

void compile_negative_xv(const Clue& /*clue*/, ClueCompiler& out) {
  const auto is_x_or_v = [](int one, int other) { return one + other == 10 || one + other == 5; };
  forbid_where_unmarked({ClueKind::Xv}, is_x_or_v, out);
}

constexpr RuleValue kDifference{.field = "value", .is_digit_sized = true, .by_default = [](int) { return 1; }};
constexpr RuleValue kRatio{.field = "value", .lowest = 2, .is_digit_sized = true, .by_default = [](int) { return 2; }};

constexpr Rule kEdgeRules[] = {
    {ClueKind::Difference, "difference", ClueShape::Edge, compile_mark<differ_by>, kDifference},
    {ClueKind::Ratio, "ratio", ClueShape::Edge, compile_mark<have_ratio>, kRatio},
    {ClueKind::Xv, "xv", ClueShape::Edge, compile_mark<add_up_to>, {.field = "sum"}},
    {ClueKind::Inequality, "inequality", ClueShape::Edge, compile_inequality},
    {ClueKind::NonConsecutive, "non-consecutive", ClueShape::Global, compile_non_consecutive},
    {ClueKind::NegativeRatio, "negative-ratio", ClueShape::Global, compile_negative_ratio, kRatio},
    {ClueKind::NegativeXv, "negative-xv", ClueShape::Global, compile_negative_xv},
};

}  // namespace

std::span<const Rule> edge_rules() {
  return kEdgeRules;
}

}  // namespace sudoku
