#include "symmetry/canonical.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "board/error.hpp"
#include "clues/clues.hpp"
#include "text/coded.hpp"

namespace sudoku {
namespace {

// A full first row leaves every order of the columns open, and past these sizes there are too many.
constexpr int kLargestWithBoxes = 12;
constexpr int kLargestLatin = 9;

using Line = Id<struct LineTag>;
using Lines = SmallSet<Line>;

// Branch and bound that writes the image cell by cell. A column is given its place only when a row has a digit in it:
// until then it is one of the blank columns that lead its stack, whose order makes no difference. So too with stacks.
class Minimizer {
 public:
  explicit Minimizer(const Layout& layout)
      : size_(layout.size()), band_height_(layout.box().rows), stack_width_(layout.box().columns) {
    column_at_.fill(kOpen);
    stack_at_.fill(kOpen);
    unused_rows_ = unplaced_columns_ = Lines::first_n(size_);
  }

  void consider(const Grid& grid, bool transposed) {
    for (int row = 0; row < size_; ++row) {
      filled_[row] = {};
      for (int column = 0; column < size_; ++column) {
        source_[row][column] = grid.number(Cell(transposed ? column * size_ + row : row * size_ + column));
        if (source_[row][column] != 0) filled_[row].insert(Line(column));
      }
    }
    choose_row(0);
  }

  Grid least() const {
    Grid grid(size_ * size_);
    for (int index = 0; index < known_; ++index) {
      if (least_[index] != 0) grid.set(Cell(index), digit_numbered(least_[index]));
    }
    return grid;
  }

 private:
  static constexpr int kOpen = -1;

  // The next cell of the image, and the row of the source that its row is taken from.
  struct Cursor {
    int index;
    int column;
    int source_row;

    Cursor next() const { return {index + 1, column + 1, source_row}; }
  };

  static Lines group(int number, int width) {
    return Lines::from_bits(Lines::first_n(width).bits() << (number * width));
  }

  bool is_blank_band(int band) const {
    for (const Line row : group(band, band_height_)) {
      if (filled_[row.index()].any()) return false;
    }
    return true;
  }

  // Of blank rows in one band only the first needs a try, and so too of blank bands.
  bool repeats_earlier_choice(Line row, Lines choices) const {
    if (filled_[row.index()].any()) return false;
    const int band = row.index() / band_height_;
    for (const Line earlier : choices& Lines::first_n(row.index())) {
      const int its_band = earlier.index() / band_height_;
      if (its_band == band ? filled_[earlier.index()].empty() : is_blank_band(band) && is_blank_band(its_band)) {
        return true;
      }
    }
    return false;
  }

  void choose_row(int index, Lines band_so_far = {}) {
    const Lines choices = band_so_far.any() ? band_so_far : unused_rows_;
    for (const Line row : choices) {
      if (repeats_earlier_choice(row, choices)) continue;
      unused_rows_.erase(row);
      write({index, 0, row.index()});
      unused_rows_.insert(row);
    }
  }

  // False if this makes the image greater than the least so far.
  bool emit(int index, int number) {
    if (index < known_ && number >= least_[index]) return number == least_[index];
    least_[index] = number;
    known_ = index + 1;
    return true;
  }

  void write(Cursor at) {
    for (; at.column < size_; at = at.next()) {
      if (column_at_[at.column] == kOpen) {
        if (!stays_blank(at)) return place_column(at);
        if (!emit(at.index, 0)) return;
        continue;
      }
      const int number = source_[at.source_row][column_at_[at.column]];
      if (number != 0 && label_[number] == 0) return write_new_digit(at, number);
      if (!emit(at.index, label_[number])) return;
    }
    choose_row(at.index, unused_rows_ & group(at.source_row / band_height_, band_height_));
  }

  void write_new_digit(Cursor at, int number) {
    label_[number] = ++labels_used_;
    if (emit(at.index, labels_used_)) write(at.next());
    label_[number] = 0;
    --labels_used_;
  }

  // The stacks without a place that have a digit in the row.
  Lines waiting_stacks(int row) const {
    Lines stacks;
    for (const Line column : filled_[row] & unplaced_columns_) stacks.insert(Line(column.index() / stack_width_));
    return stacks - placed_stacks_;
  }

  Lines waiting_columns(Cursor at) const {
    return filled_[at.source_row] & unplaced_columns_ & group(stack_at_[at.column / stack_width_], stack_width_);
  }

  // Blanks come first, so what waits takes the last of the open places.
  bool stays_blank(Cursor at) const {
    const int stack = at.column / stack_width_;
    if (stack_at_[stack] == kOpen) {
      const auto places = std::count(stack_at_.begin() + stack, stack_at_.begin() + size_ / stack_width_, kOpen);
      return places > waiting_stacks(at.source_row).size();
    }
    const auto stack_end = column_at_.begin() + (stack + 1) * stack_width_;
    return std::count(column_at_.begin() + at.column, stack_end, kOpen) > waiting_columns(at).size();
  }

  void place_column(Cursor at) {
    if (stack_at_[at.column / stack_width_] == kOpen) return place_stack(at);
    for (const Line column : waiting_columns(at)) {
      column_at_[at.column] = column.index();
      unplaced_columns_.erase(column);
      write(at);
      unplaced_columns_.insert(column);
    }
    column_at_[at.column] = kOpen;
  }

  void place_stack(Cursor at) {
    int& placed = stack_at_[at.column / stack_width_];
    for (const Line stack : waiting_stacks(at.source_row)) {
      placed = stack.index();
      placed_stacks_.insert(stack);
      write(at);
      placed_stacks_.erase(stack);
    }
    placed = kOpen;
  }

  template <class Item>
  using PerLine = std::array<Item, kLargestWithBoxes>;

  int size_;
  int band_height_;
  int stack_width_;
  PerLine<PerLine<int>> source_{};
  PerLine<Lines> filled_{};
  PerLine<int> column_at_{};
  PerLine<int> stack_at_{};
  Lines unused_rows_;
  Lines unplaced_columns_;
  Lines placed_stacks_;
  std::array<int, kLargestWithBoxes + 1> label_{};
  int labels_used_ = 0;
  // The least image so far, of which the first `known_` cells are written.
  std::array<int, kLargestWithBoxes * kLargestWithBoxes> least_{};
  int known_ = 0;
};

}  // namespace

Grid canonical_form(const Puzzle& puzzle) {
  require_no_clues(puzzle, "canon");
  const Layout& layout = *puzzle.layout;
  const bool is_latin = layout.box().rows == 1;
  if (!is_plain(puzzle)) throw Error(coded<"canon-variant">());
  if (layout.size() > (is_latin ? kLargestLatin : kLargestWithBoxes)) {
    throw Error(coded<"canon-too-large">());
  }
  Minimizer minimizer(layout);
  minimizer.consider(puzzle.givens, false);
  if (is_latin || layout.box().rows == layout.box().columns) minimizer.consider(puzzle.givens, true);
  return minimizer.least();
}

}  // namespace sudoku
