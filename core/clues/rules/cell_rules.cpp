#include <algorithm>
#include <functional>

#include "clues/compiler.hpp"
#include "clues/constraints/automaton.hpp"
#include "clues/constraints/combination.hpp"
#include "clues/rule.hpp"

// Rules that mark cells, or groups of them.
namespace sudoku {
namespace {

void compile_cage(const Clue& clue, ClueCompiler& out) {
  out.distinct(clue.cells);
  // A cage that holds every digit has a sum, whether it shows one or not.
  if (clue.value || std::ssize(clue.cells) == out.size()) {
    out.add<CombinationConstraint>(clue.cells, out.size(), clue.value.value_or(out.size() * (out.size() + 1) / 2));
  }
}

void compile_extra_region(const Clue& clue, ClueCompiler& out) {
  if (std::ssize(clue.cells) == out.size()) return out.house(clue.cells);
  out.distinct(clue.cells);
}

template <DigitMask kDigits>
void compile_parity(const Clue& clue, ClueCompiler& out) {
  for (const Cell cell : clue.cells) out.add<AllowedConstraint>(cell, kDigits);
}

void compile_allowed_digits(const Clue& clue, ClueCompiler& out) {
  DigitMask digits = 0;
  for (const Digit digit : clue.digits) digits |= mask_of(digit);
  for (const Cell cell : clue.cells) out.add<AllowedConstraint>(cell, digits);
}

// Neighbours that bear the same mark, in this clue or another, are not compared.
template <class Compare>
void compile_extreme(const Clue& clue, ClueCompiler& out) {
  CellSet marked;
  for (const Clue& other : out.clues()) {
    if (other.kind != clue.kind) continue;
    for (const Cell cell : other.cells) marked.insert(cell);
  }
  const PairTable table = pair_table(out.size(), Compare());
  for (const Cell cell : clue.cells) {
    for (const Offset offset : {Offset{-1, 0}, Offset{0, -1}, Offset{0, 1}, Offset{1, 0}}) {
      const std::optional<Cell> neighbour = cell_beside(out.board(), cell, offset);
      if (neighbour && !marked.contains(*neighbour)) out.pair(cell, *neighbour, table);
    }
  }
}

// The state has a bit for each listed digit that has been found.
void compile_quadruple(const Clue& clue, ClueCompiler& out) {
  const auto next = [digits = clue.digits](int found, int /*place*/, int number) {
    for (std::size_t at = 0; at < digits.size(); ++at) {
      if (number_of(digits[at]) == number && (found >> at & 1) == 0) return found | 1 << at;
    }
    return found;
  };
  const auto accepts = [all = (1 << clue.digits.size()) - 1](int found) { return found == all; };
  out.add<AutomatonConstraint>(clue.cells, out.size(), Automaton{next, accepts});
}

void compile_clone(const Clue& clue, ClueCompiler& out) {
  const PairTable equal = pair_table(out.size(), std::equal_to());
  for (std::size_t at = 0; at < clue.cells.size(); ++at) out.pair(clue.cells[at], clue.copy[at], equal);
}

// The cell at place P of a house holds V just when the cell at place V holds P.
template <HouseKind kAlong>
void compile_indexer(const Clue& clue, ClueCompiler& out) {
  const Layout& board = out.board();
  for (const Cell cell : clue.cells) {
    for (const Membership& member : board.memberships(cell)) {
      if (board.kind(member.house) != kAlong) continue;
      const int own = member.slot.index() + 1;
      for (int place = 1; place <= out.size(); ++place) {
        if (place == own) continue;
        out.pair(cell, board.cell_in(member.house, Slot(place - 1)),
                 pair_table(out.size(), [=](int here, int there) { return (here == place) == (there == own); }));
      }
    }
  }
}

constexpr Rule kCellRules[] = {
    {ClueKind::Cage, "cage", ClueShape::Group, compile_cage, {.field = "sum", .is_optional = true}},
    {ClueKind::ExtraRegion, "extra-region", ClueShape::Group, compile_extra_region},
    {ClueKind::Odd, "odd", ClueShape::Cells, compile_parity<0x5555>},
    {ClueKind::Even, "even", ClueShape::Cells, compile_parity<0xAAAA>},
    {ClueKind::AllowedDigits, "allowed-digits", ClueShape::CellsWithDigits, compile_allowed_digits},
    {ClueKind::Minimum, "minimum", ClueShape::Cells, compile_extreme<std::less<>>},
    {ClueKind::Maximum, "maximum", ClueShape::Cells, compile_extreme<std::greater<>>},
    {ClueKind::Quadruple, "quadruple", ClueShape::Corner, compile_quadruple},
    {ClueKind::Clone, "clone", ClueShape::Clone, compile_clone},
    // A row indexer names a row, so it looks along its column.
    {ClueKind::RowIndexer, "row-indexer", ClueShape::Cells, compile_indexer<HouseKind::Column>},
    {ClueKind::ColumnIndexer, "column-indexer", ClueShape::Cells, compile_indexer<HouseKind::Row>},
    {ClueKind::BoxIndexer, "box-indexer", ClueShape::Cells, compile_indexer<HouseKind::Box>, {}, BoardNeed::Regions},
};

}  // namespace

std::span<const Rule> cell_rules() {
  return kCellRules;
}

}  // namespace sudoku
