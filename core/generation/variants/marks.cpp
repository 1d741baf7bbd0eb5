#include <algorithm>
#include <cstdlib>

#include "clues/compiler.hpp"
#include "generation/variants/canvas.hpp"

// Clues on edges, in single cells and in the margin.
namespace sudoku {
namespace {

// A longer diagonal says next to nothing.
constexpr int kLongestLittleKiller = 6;

// Calls `mark` with the cells of each free edge, that of the lower digit first, and with their digits. It returns the
// clue to draw there, if any.
template <class Mark>
void mark_edges(Canvas& canvas, ClueVariant variant, bool is_fixed, const Mark& mark) {
  const Draft& draft = canvas.draft();
  for (const Cell cell : canvas.board().cells()) {
    for (const Offset offset : {Offset{0, 1}, Offset{1, 0}}) {
      const std::optional<Cell> other = cell_beside(canvas.board(), cell, offset);
      if (!other || canvas.are_joined(cell, *other)) continue;
      const bool rises = draft.number(cell) < draft.number(*other);
      const std::vector<Cell> cells{rises ? cell : *other, rises ? *other : cell};
      if (std::optional<Clue> clue = mark(cells, draft.number(cells[0]), draft.number(cells[1]))) {
        canvas.join(cell, *other);
        canvas.add(variant, std::move(*clue), is_fixed);
      }
    }
  }
}

std::vector<Cell> cells_from(const Layout& board, Cell first, Offset step) {
  std::vector<Cell> cells;
  for (std::optional<Cell> cell = first; cell; cell = cell_beside(board, *cell, step)) cells.push_back(*cell);
  return cells;
}

bool claim_margin_before(Canvas& canvas, Cell first, Offset step) {
  return canvas.claim_margin(canvas.board().row_of(first) - step.rows, canvas.board().column_of(first) - step.columns);
}

void draw_sandwich(Canvas& canvas, Cell first, Offset step) {
  const Draft& draft = canvas.draft();
  const std::vector<Cell> cells = cells_from(canvas.board(), first, step);
  const auto is_crust = [&draft](Cell cell) { return draft.number(cell) == 1 || draft.number(cell) == draft.size(); };
  const auto filling = std::find_if(cells.begin(), cells.end(), is_crust) + 1;
  claim_margin_before(canvas, first, step);
  canvas.add(ClueVariant::Sandwich,
             {ClueKind::Sandwich, cells, draft.total({filling, std::find_if(filling, cells.end(), is_crust)})});
}

// The clue stands at `first`, or else at the other end.
void draw_little_killer(Canvas& canvas, Cell first, Offset step) {
  std::vector<Cell> cells = cells_from(canvas.board(), first, step);
  if (!claim_margin_before(canvas, first, step)) {
    std::reverse(cells.begin(), cells.end());
    if (!claim_margin_before(canvas, cells.front(), {-step.rows, -step.columns})) return;
  }
  canvas.add(ClueVariant::LittleKiller, {ClueKind::LittleKiller, cells, canvas.draft().total(cells)});
}

}  // namespace

void draw_kropki(Canvas& canvas, bool negative) {
  mark_edges(canvas, ClueVariant::Kropki, negative, [&canvas](const std::vector<Cell>& cells, int low, int high) {
    // 1 and 2 may bear either dot.
    const bool is_black = high == 2 * low && (low > 1 || canvas.random().below(2) == 0);
    const Clue dot{is_black ? ClueKind::Ratio : ClueKind::Difference, cells};
    return is_black || high == low + 1 ? std::optional(dot) : std::nullopt;
  });
  if (!negative) return;
  canvas.add(ClueVariant::Kropki, {ClueKind::NonConsecutive}, true);
  canvas.add(ClueVariant::Kropki, {ClueKind::NegativeRatio}, true);
}

void draw_xv(Canvas& canvas, bool negative) {
  mark_edges(canvas, ClueVariant::Xv, negative, [](const std::vector<Cell>& cells, int low, int high) {
    return low + high == 5 || low + high == 10 ? std::optional(Clue{ClueKind::Xv, cells, low + high}) : std::nullopt;
  });
  if (negative) canvas.add(ClueVariant::Xv, {ClueKind::NegativeXv}, true);
}

// As is the custom, signs stand only inside boxes.
void draw_inequalities(Canvas& canvas) {
  const Layout& board = canvas.board();
  const bool has_boxes =
      board.house_count() > 2 * board.size() && board.kind(House(2 * board.size())) == HouseKind::Box;
  mark_edges(canvas, ClueVariant::GreaterThan, false, [&](const std::vector<Cell>& cells, int /*low*/, int /*high*/) {
    const bool is_inside = !has_boxes || region_of(board, cells[0]) == region_of(board, cells[1]);
    return is_inside ? std::optional(Clue{ClueKind::Inequality, cells}) : std::nullopt;
  });
}

void draw_parities(Canvas& canvas) {
  for (const Cell cell : canvas.board().cells()) {
    if (canvas.is_covered(cell)) continue;
    canvas.add(ClueVariant::OddEven, {canvas.draft().number(cell) % 2 == 0 ? ClueKind::Even : ClueKind::Odd, {cell}});
  }
}

void draw_sandwiches(Canvas& canvas) {
  const Layout& board = canvas.board();
  for (int row = 0; row < board.size(); ++row) draw_sandwich(canvas, board.cell_at(row, 0), {0, 1});
  for (int column = 0; column < board.size(); ++column) draw_sandwich(canvas, board.cell_at(0, column), {1, 0});
}

// All the arrows of one side point the same way, and the four sides make a pinwheel.
void draw_little_killers(Canvas& canvas) {
  const Layout& board = canvas.board();
  const int last = board.size() - 1;
  for (int length = 2; length <= std::min(last, kLongestLittleKiller); ++length) {
    draw_little_killer(canvas, board.cell_at(0, last + 1 - length), {1, 1});
    draw_little_killer(canvas, board.cell_at(last + 1 - length, last), {1, -1});
    draw_little_killer(canvas, board.cell_at(last, length - 1), {-1, -1});
    draw_little_killer(canvas, board.cell_at(length - 1, 0), {-1, 1});
  }
}

}  // namespace sudoku
