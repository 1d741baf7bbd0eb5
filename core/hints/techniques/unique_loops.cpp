#include "hints/techniques/finders.hpp"
#include "hints/uniqueness/deadly_pattern.hpp"
#include "hints/uniqueness/loop_search.hpp"

namespace sudoku {
namespace {

using T = Technique;

constexpr UniquenessTypes kRectangleTypes{T::UniqueRectangle1, T::UniqueRectangle2, T::UniqueRectangle5,
                                          T::UniqueRectangle3, T::UniqueRectangle4};
constexpr UniquenessTypes kLoopTypes{T::UniqueLoop1, T::UniqueLoop2, T::UniqueLoop2, T::UniqueLoop3, T::UniqueLoop4};
constexpr UniquenessTypes kAvoidableTypes{T::AvoidableRectangle, T::AvoidableRectangle, T::AvoidableRectangle};
constexpr int kCorners = 4;
constexpr int kLongestLoop = 18;

// Above a loop of six cells.
int loop_surcharge(std::size_t cells) {
  if (cells >= 10) return 4;
  return cells >= 8 ? 1 : 0;
}

// The cells that lack one digit of the pair only by an elimination, and so could still have been part of a swap.
CellSet cells_with_either(const Position& position, DigitSet pair) {
  CellSet cells = position.places(pair.first()) | position.places(pair.last());
  for (const House house : position.layout().houses()) {
    if (!pair.within(position.open_digits(house))) cells -= position.layout().cell_set(house);
  }
  return cells;
}

// Every pattern of open cells has a floor cell with just the two digits, and is found from its first such cell.
void search_from_pairs(const Position& position, bool missing_candidates, LoopSearch& search, StepSink& sink) {
  CellSet searched;
  for (const Cell start : position.cells_with_candidates(2)) {
    const DigitSet pair = position.candidates(start);
    CellSet pool = missing_candidates ? cells_with_either(position, pair)
                                      : position.places(pair.first()) & position.places(pair.last());
    for (const Cell earlier : pool& searched) {
      if (position.candidates(earlier) == pair) pool.erase(earlier);
    }
    search.run(start, pair, {pool, pool});
    searched.insert(start);
    if (sink.done()) return;
  }
}

House line_of(const Layout& layout, Cell cell, HouseKind kind) {
  return House(kind == HouseKind::Row ? layout.row_of(cell) : layout.size() + layout.column_of(cell));
}

bool opposite(const Layout& layout, Cell one, Cell other) {
  return layout.row_of(one) != layout.row_of(other) && layout.column_of(one) != layout.column_of(other);
}

// With the roof on a diagonal and a digit confined to the rectangle in two parallel sides, that digit in one roof cell
// would be in both, and the floor would take the other digit.
void offer_type_6(const Position& position, const DeadlyPattern& pattern, DigitSet pair, StepSink& sink) {
  const Layout& layout = position.layout();
  if (pattern.roof().size() != 2) return;
  const Cell one = pattern.roof().first();
  const Cell other = (pattern.roof() - CellSet{one}).first();
  if (!opposite(layout, one, other)) return;
  for (const Digit digit : pair) {
    for (const HouseKind kind : {HouseKind::Row, HouseKind::Column}) {
      const std::array sides{line_of(layout, one, kind), line_of(layout, other, kind)};
      if (!pattern.confines(sides[0], digit) || !pattern.confines(sides[1], digit)) continue;
      Step step = pattern.step(T::UniqueRectangle6);
      step.eliminate(position, pattern.roof(), digit);
      for (const House side : sides) step.rely_on(side, digit);
      step.leading_digit = digit;
      sink.offer(std::move(step));
    }
  }
}

// If one digit is confined to the rectangle in both lines of the corner across from a floor cell, the other digit in
// that corner would force the whole pattern.
void offer_hidden(const Position& position, const DeadlyPattern& pattern, DigitSet pair, StepSink& sink) {
  const Layout& layout = position.layout();
  for (const Cell floor : pattern.floor()) {
    for (const Cell corner : pattern.roof()) {
      if (!opposite(layout, floor, corner)) continue;
      const House row = line_of(layout, corner, HouseKind::Row);
      const House column = line_of(layout, corner, HouseKind::Column);
      for (const Digit digit : pair) {
        if (!pattern.confines(row, digit) || !pattern.confines(column, digit)) continue;
        Step step = pattern.step(T::HiddenRectangle);
        step.eliminate(position, corner, pair.without(digit));
        step.rely_on(row, digit);
        step.rely_on(column, digit);
        step.leading_digit = digit;
        sink.offer(std::move(step));
      }
    }
  }
}

}  // namespace

void find_unique_rectangles(const Position& position, StepSink& sink) {
  const LoopSearch::Limits limits{kCorners, kCorners, sink.wants(T::HiddenRectangle) ? 3 : 2};
  LoopSearch search(position, limits, sink, [&](const std::vector<DeadlyCell>& cells) {
    const DeadlyPattern pattern(position, cells);
    if (pattern.touches_a_clue()) return;
    pattern.offer_steps(kRectangleTypes, sink);
    if (sink.wants(T::UniqueRectangle6)) offer_type_6(position, pattern, cells.front().digits, sink);
    if (sink.wants(T::HiddenRectangle)) offer_hidden(position, pattern, cells.front().digits, sink);
  });
  search_from_pairs(position, !sink.query().scale_forms_only, search, sink);
}

void find_unique_loops(const Position& position, StepSink& sink) {
  LoopSearch search(position, {kCorners + 2, kLongestLoop, 2}, sink, [&](const std::vector<DeadlyCell>& cells) {
    DeadlyPattern(position, cells, loop_surcharge(cells.size())).offer_steps(kLoopTypes, sink);
  });
  search_from_pairs(position, false, search, sink);
}

// Cells that the player filled could swap just as open ones can; only givens cannot.
void find_avoidable_rectangles(const Position& position, StepSink& sink) {
  const Layout& layout = position.layout();
  IdMap<Digit, CellSet> entered(layout.size());
  for (const Cell cell : layout.cells()) {
    if (position.grid().filled(cell) && !position.is_given(cell)) entered[position.grid().digit(cell)].insert(cell);
  }
  LoopSearch search(position, {kCorners, kCorners, 1}, sink, [&](const std::vector<DeadlyCell>& cells) {
    DeadlyPattern(position, cells).offer_steps(kAvoidableTypes, sink);
  });
  for (const Digit one : layout.digits()) {
    for (const Digit other : layout.digits().without(one)) {
      const std::array pools{entered[one] | position.places(one), entered[other] | position.places(other)};
      for (const Cell start : entered[one]) search.run(start, {one, other}, pools);
      if (sink.done()) return;
    }
  }
}

}  // namespace sudoku
