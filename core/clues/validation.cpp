#include "clues/validation.hpp"

#include <algorithm>
#include <array>

#include "board/error.hpp"
#include "clues/compiler.hpp"
#include "clues/rule.hpp"
#include "text/coded.hpp"

namespace sudoku {
namespace {

// Far above any real puzzle. They keep a malformed list from exhausting memory.
constexpr std::size_t kMostClues = 2'000;
constexpr std::size_t kMostListedCells = 20'000;
constexpr int kLongestLine = 200;

constexpr int kLongestBulb = 3;
constexpr int kCellsAtCorner = 4;
// In the order of Direction.
constexpr std::array<Offset, 4> kDiagonalSteps{{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};
constexpr std::array<Offset, 4> kStraightSteps{{{0, 1}, {1, 0}, {0, -1}, {-1, 0}}};

class ClueValidator {
 public:
  ClueValidator(const Layout& board, Clue& clue, int index)
      : board_(board), clue_(clue), rule_(rule_of(clue.kind)), index_(index) {}

  void run() {
    check_board();
    check_unused_fields();
    check_shape();
    check_value();
  }

  template <coding::Code code, typename... Args>
  [[noreturn]] void reject(const Args&... args) const {
    throw Error(coded<code>(index_, rule_.name, args...));
  }

 private:
  void check_board() const {
    const IdRange<House> boxes = board_.houses(HouseKind::Box);
    if (rule_.needs == BoardNeed::Regions && boxes.begin() == boxes.end()) reject<"clue-needs-regions">();
    if (rule_.needs == BoardNeed::SquareBoxes && board_.box().rows != board_.box().columns) {
      reject<"clue-needs-square-boxes">();
    }
  }

  void check_unused_fields() const {
    const auto refuse_unless = [this](bool is_allowed, bool is_present, const char* field) {
      if (is_present && !is_allowed) throw Error(coded<"unknown-clue-field">(index_, rule_.name, field));
    };
    const ClueShape shape = rule_.shape;
    refuse_unless(shape != ClueShape::Global, !clue_.cells.empty(), "cells");
    refuse_unless(!rule_.value.field.empty(), clue_.value.has_value(), "value");
    refuse_unless(shape == ClueShape::CellsWithDigits || shape == ClueShape::Corner, !clue_.digits.empty(), "digits");
    refuse_unless(shape == ClueShape::Arrow, !clue_.lines.empty(), "lines");
    refuse_unless(shape == ClueShape::Clone, !clue_.copy.empty(), "copy");
    refuse_unless(shape == ClueShape::Diagonal, clue_.direction.has_value(), "direction");
  }

  void check_shape() {
    switch (rule_.shape) {
      case ClueShape::Global:
        return;
      case ClueShape::CellsWithDigits:
        check_digits(board_.size());
        [[fallthrough]];
      case ClueShape::Cells:
        return check_set(clue_.cells, 1, board_.cell_count());
      case ClueShape::Group:
        return check_set(clue_.cells, 1, board_.size());
      case ClueShape::Edge:
        check_set(clue_.cells, 2, 2);
        if (rows_spanned() + columns_spanned() != 3) reject<"clue-not-on-edge">();
        return;
      case ClueShape::Corner:
        check_set(clue_.cells, 1, kCellsAtCorner);
        if (rows_spanned() > 2 || columns_spanned() > 2) reject<"clue-not-on-corner">();
        return check_digits(static_cast<int>(clue_.cells.size()));
      case ClueShape::Clone:
        check_set(clue_.cells, 1, board_.cell_count());
        if (clue_.copy.size() != clue_.cells.size()) reject<"clue-copy-differs">();
        return check_set(clue_.copy, 1, board_.cell_count());
      case ClueShape::Line:
        return check_line(clue_.cells);
      case ClueShape::Arrow:
        return check_arrow();
      case ClueShape::Lane:
        check_set(clue_.cells, board_.size(), board_.size());
        if (std::any_of(kStraightSteps.begin(), kStraightSteps.end(), [&](Offset by) { return crosses_board(by); })) {
          return;
        }
        reject<"clue-not-a-lane">();
      case ClueShape::Diagonal:
        return check_diagonal();
    }
  }

  void check_count(std::size_t count, const char* what, int least, int most) const {
    if (static_cast<int>(count) >= least && static_cast<int>(count) <= most) return;
    if (most == least) reject<"clue-count">(least, what, count);
    reject<"clue-count-range">(least, most, what, count);
  }

  void check_cells(const std::vector<Cell>& cells, int least, int most) const {
    check_count(cells.size(), "cells", least, most);
    for (const Cell cell : cells) {
      if (cell.index() < 0 || cell.index() >= board_.cell_count()) reject<"clue-cell-off-board">();
    }
  }

  void check_set(const std::vector<Cell>& cells, int least, int most) const {
    check_cells(cells, least, most);
    if (without_repeats(cells).size() != cells.size()) reject<"clue-cell-twice">();
  }

  void check_line(const std::vector<Cell>& cells) const {
    check_cells(cells, 2, kLongestLine);
    if (std::adjacent_find(cells.begin(), cells.end()) != cells.end()) reject<"clue-line-stands-still">();
  }

  void check_digits(int most) const {
    check_count(clue_.digits.size(), "digits", 1, most);
    for (const Digit digit : clue_.digits) {
      if (digit.index() < 0 || digit.index() >= board_.size()) reject<"clue-digit-off-board">();
    }
  }

  void check_arrow() const {
    check_set(clue_.cells, 1, kLongestBulb);
    if (clue_.cells.size() > 1 && board_.size() > 9) reject<"clue-bulb-too-long">();
    check_count(clue_.lines.size(), "lines", 1, board_.cell_count());
    for (const std::vector<Cell>& line : clue_.lines) {
      check_line(line);
      if (std::count(clue_.cells.begin(), clue_.cells.end(), line.front()) == 0) {
        reject<"clue-line-off-bulb">();
      }
    }
  }

  void check_diagonal() {
    check_set(clue_.cells, 1, board_.size());
    for (std::size_t at = 0; at < kDiagonalSteps.size(); ++at) {
      const auto direction = static_cast<Direction>(at);
      if (clue_.direction.value_or(direction) != direction || !crosses_board(kDiagonalSteps[at])) continue;
      clue_.direction = direction;
      return;
    }
    reject<"clue-not-a-diagonal">();
  }

  void check_value() {
    const RuleValue& value = rule_.value;
    if (!clue_.value && value.by_default != nullptr) clue_.value = value.by_default(board_.size());
    if (value.field.empty() || (value.is_optional && !clue_.value)) return;
    const int highest = value.is_digit_sized ? board_.size() : kHighestClueValue;
    if (!clue_.value || *clue_.value < value.lowest || *clue_.value > highest) {
      reject<"clue-value">(value.field, value.lowest, highest);
    }
  }

  // Whether the cells run from edge to edge in these steps.
  bool crosses_board(Offset step) const {
    if (cell_beside(board_, clue_.cells.front(), {-step.rows, -step.columns})) return false;
    std::optional<Cell> expected = clue_.cells.front();
    for (const Cell cell : clue_.cells) {
      if (expected != cell) return false;
      expected = cell_beside(board_, cell, step);
    }
    return !expected;
  }

  int spanned(int (Layout::*line_of)(Cell) const) const {
    int widest = 0;
    for (const Cell one : clue_.cells) {
      for (const Cell other : clue_.cells) widest = std::max(widest, (board_.*line_of)(one) - (board_.*line_of)(other));
    }
    return widest + 1;
  }
  int rows_spanned() const { return spanned(&Layout::row_of); }
  int columns_spanned() const { return spanned(&Layout::column_of); }

  const Layout& board_;
  Clue& clue_;
  const Rule& rule_;
  int index_;
};

}  // namespace

void validate_clues(const Layout& board, std::vector<Clue>& clues) {
  if (board.size() > kMaxSizeWithClues) throw Error(coded<"clues-board-size">());
  std::size_t listed = 0;
  for (const Clue& clue : clues) {
    listed += clue.cells.size();
    for (const std::vector<Cell>& line : clue.lines) listed += line.size();
  }
  if (clues.size() > kMostClues || listed > kMostListedCells) {
    throw Error(coded<"too-many-clues">(kMostClues, kMostListedCells));
  }
  for (auto clue = clues.begin(); clue != clues.end(); ++clue) {
    ClueValidator validator(board, *clue, static_cast<int>(clue - clues.begin()));
    validator.run();
    if (clue->cells.empty() && std::find(clues.begin(), clue, *clue) != clue) validator.reject<"clue-twice">();
  }
}

}  // namespace sudoku
