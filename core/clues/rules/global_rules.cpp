#include <initializer_list>

#include "clues/compiler.hpp"
#include "clues/rule.hpp"

// Rules for the whole board that make more peers, or more houses.
namespace sudoku {
namespace {

// Pairs that share a house need no more telling, and a repeat there is not this rule's fault.
void differ_at(std::initializer_list<Offset> offsets, ClueCompiler& out) {
  for (const Cell cell : out.board().cells()) {
    for (const Offset offset : offsets) {
      const std::optional<Cell> other = cell_beside(out.board(), cell, offset);
      if (other && !out.board().sees(cell, *other)) out.distinct({cell, *other});
    }
  }
}

void compile_anti_knight(const Clue& /*clue*/, ClueCompiler& out) {
  differ_at({{1, -2}, {1, 2}, {2, -1}, {2, 1}}, out);
}

void compile_anti_king(const Clue& /*clue*/, ClueCompiler& out) {
  differ_at({{1, -1}, {1, 1}}, out);
}

void compile_disjoint_groups(const Clue& /*clue*/, ClueCompiler& out) {
  for (const Slot slot : IdRange<Slot>(0, out.size())) {
    std::vector<Cell> cells;
    for (const House box : out.board().houses(HouseKind::Box)) cells.push_back(out.board().cell_in(box, slot));
    out.house(cells);
  }
}

template <bool kRising>
void compile_diagonal(const Clue& /*clue*/, ClueCompiler& out) {
  std::vector<Cell> cells(out.size());
  for (int row = 0; row < out.size(); ++row)
    cells[row] = out.board().cell_at(row, kRising ? out.size() - 1 - row : row);
  out.house(cells);
}

void compile_windoku(const Clue& /*clue*/, ClueCompiler& out) {
  const LayoutPtr windoku = Layout::make(out.board().box(), Variant::Windoku);
  for (const House window : windoku->houses(HouseKind::Extra)) {
    out.house({windoku->cells(window).begin(), windoku->cells(window).end()});
  }
}

constexpr Rule kGlobalRules[] = {
    {ClueKind::AntiKnight, "anti-knight", ClueShape::Global, compile_anti_knight},
    {ClueKind::AntiKing, "anti-king", ClueShape::Global, compile_anti_king},
    {ClueKind::DisjointGroups, "disjoint-groups", ClueShape::Global, compile_disjoint_groups, {}, BoardNeed::Regions},
    {ClueKind::FallingDiagonal, "falling-diagonal", ClueShape::Global, compile_diagonal<false>},
    {ClueKind::RisingDiagonal, "rising-diagonal", ClueShape::Global, compile_diagonal<true>},
    {ClueKind::Windoku, "windoku", ClueShape::Global, compile_windoku, {}, BoardNeed::SquareBoxes},
};

}  // namespace

std::span<const Rule> global_rules() {
  return kGlobalRules;
}

}  // namespace sudoku
