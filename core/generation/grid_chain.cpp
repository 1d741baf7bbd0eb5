#include "generation/grid_chain.hpp"

#include <numeric>

namespace sudoku {
namespace {

constexpr int kRepairMoves = 20;
constexpr int kMovesPerCell = 1;

}  // namespace

GridChain::GridChain(BoxShape box)
    : size_(box.rows * box.columns),
      symbols_(size_ * size_),
      box_of_(symbols_.size()),
      box_counts_(symbols_.size(), 1) {
  for (int row = 0; row < size_; ++row) {
    for (int column = 0; column < size_; ++column) {
      const int band = row / box.rows;
      const int stack = column / box.columns;
      symbols_[row * size_ + column] = (row + stack) % box.rows * box.columns + (band + column) % box.columns;
      box_of_[row * size_ + column] = band * box.rows + stack;
    }
  }
}

Grid GridChain::grid() const {
  Grid grid(size_ * size_);
  for (int cell = 0; cell < size_ * size_; ++cell) grid.set(Cell(cell), Digit(symbols_[cell]));
  return grid;
}

int GridChain::find_in_line(int line, int symbol, int except) const {
  int across = 0;
  while (across == except || symbol_at(line, across) != symbol) ++across;
  return across;
}

void GridChain::write(int cell, int symbol) {
  if (count_in_box(cell)-- > 1) --repeats_;
  symbols_[cell] = symbol;
  if (++count_in_box(cell) > 1) ++repeats_;
}

void GridChain::change(int line, int across, int symbol) {
  history_.push_back({cell_at(line, across), symbol_at(line, across)});
  write(cell_at(line, across), symbol);
}

void GridChain::undo_down_to(std::size_t changes) {
  for (; history_.size() > changes; history_.pop_back()) write(history_.back().cell, history_.back().symbol);
}

// Swaps two lines' symbols at `across`, then wherever `one` already had the symbol that it received. Returns the place
// that would be next after `swaps` swaps, or -1 once `one` receives `until`.
int GridChain::exchange_along(int one, int other, int across, int until, int swaps) {
  for (; swaps > 0; --swaps) {
    const int received = symbol_at(other, across);
    change(other, across, symbol_at(one, across));
    change(one, across, received);
    if (received == until) return -1;
    across = find_in_line(one, received, across);
  }
  return across;
}

// Jacobson and Matthews' move. An exchange that is cut short leaves both lines with a symbol twice; a third line
// takes the fault from the first, and a second exchange cancels it against the other.
void GridChain::latin_move(int one, int other, int symbol, int swaps) {
  const int across = exchange_along(one, other, find_in_line(one, symbol, -1), symbol, swaps);
  if (across < 0) return;
  const int doubled = symbol_at(one, across);
  int third = 0;
  while (symbol_at(third, across) != symbol) ++third;
  change(one, across, symbol);
  change(third, across, doubled);
  if (third != other) exchange_along(third, other, find_in_line(third, doubled, across), symbol, size_);
}

// Starts from a repeated symbol and another line with one, and keeps the move unless it makes matters worse.
void GridChain::repair_move(Random& random) {
  const auto repeated_cell = [&] {
    while (true) {
      const int cell = history_[random.below(static_cast<int>(history_.size()))].cell;
      if (count_in_box(cell) > 1) return cell;
    }
  };
  const auto line_of = [this](int cell) { return turned_ ? cell % size_ : cell / size_; };
  const int cell = repeated_cell();
  const int other = line_of(repeated_cell());
  if (other == line_of(cell)) return;

  const std::size_t changes = history_.size();
  const int repeats = repeats_;
  latin_move(line_of(cell), other, symbols_[cell], 1 + random.below(size_));
  if (repeats_ > repeats) undo_down_to(changes);
}

bool GridChain::step(Random& random) {
  history_.clear();
  const int one = random.below(size_);
  const int other = (one + 1 + random.below(size_ - 1)) % size_;
  const int symbol = random.below(size_);
  latin_move(one, other, symbol, 1 + random.below(size_));
  for (int move = 0; move < kRepairMoves && repeats_ > 0; ++move) repair_move(random);
  if (repeats_ == 0) return true;
  undo_down_to(0);
  return false;
}

Grid mixed_grid(BoxShape box, Random& random) {
  const int size = box.rows * box.columns;
  GridChain chain(box);
  // The fixed number of tries keeps a board on which few moves succeed from taking for ever.
  for (int moves = 0, tries = 0; moves < kMovesPerCell * size * size && tries < 40 * size * size; ++tries) {
    if (chain.step(random)) ++moves;
    chain.turn();
  }
  std::vector<int> names(size);
  std::iota(names.begin(), names.end(), 0);
  random.shuffle(names);
  Grid grid = chain.grid();
  for (const Cell cell : IdRange<Cell>(0, size * size)) grid.set(cell, Digit(names[grid.digit(cell).index()]));
  return grid;
}

}  // namespace sudoku
