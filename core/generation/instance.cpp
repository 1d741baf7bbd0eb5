#include "generation/instance.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "board/error.hpp"
#include "generation/grid_chain.hpp"
#include "text/coded.hpp"

namespace sudoku {
namespace {

constexpr int kSwitchesPerHole = 400;

struct Hole {
  int row;
  int column;
};

std::vector<Hole> cells_in_random_order(int size, Random& random) {
  std::vector<Hole> cells;
  for (int row = 0; row < size; ++row) {
    for (int column = 0; column < size; ++column) cells.push_back({row, column});
  }
  random.shuffle(cells);
  return cells;
}

// The cells of the lowest digits of a grid are balanced over all its houses, and so are some cells of the next digit.
std::vector<Hole> cells_of_lowest_digits(BoxShape box, int count, Random& random) {
  const int size = box.rows * box.columns;
  const Grid grid = GridChain(box).grid();
  const std::vector<Hole> cells = cells_in_random_order(size, random);
  std::vector<Hole> holes;
  for (int number = 1; std::ssize(holes) < count; ++number) {
    for (const Hole& cell : cells) {
      if (std::ssize(holes) < count && grid.number(Cell(cell.row * size + cell.column)) == number)
        holes.push_back(cell);
    }
  }
  return holes;
}

// A switch moves two holes to the other corners of their rectangle. That keeps the count of every line, and of every
// box too if the holes share a band or a stack. Boxes of one row stand for none.
std::vector<Hole> balanced_holes(BoxShape box, int count, Random& random) {
  const int size = box.rows * box.columns;
  std::vector<Hole> holes = cells_of_lowest_digits(box, count, random);
  std::vector<bool> is_hole(size * size);
  const auto at = [&](int row, int column) { return is_hole[row * size + column]; };
  for (const Hole& hole : holes) at(hole.row, hole.column) = true;

  for (int attempt = 0; attempt < kSwitchesPerHole * count; ++attempt) {
    Hole& one = holes[random.below(count)];
    Hole& other = holes[random.below(count)];
    const bool keeps_boxes =
        one.row / box.rows == other.row / box.rows || one.column / box.columns == other.column / box.columns;
    if (!keeps_boxes || at(one.row, other.column) || at(other.row, one.column)) continue;
    at(one.row, one.column) = at(other.row, other.column) = false;
    std::swap(one.column, other.column);
    at(one.row, one.column) = at(other.row, other.column) = true;
  }
  return holes;
}

// Each box is a small singly balanced board. The holes left over go to boxes that are balanced in the same way.
std::vector<Hole> fully_balanced_holes(int side, int count, Random& random) {
  const int boxes = side * side;
  std::vector<int> shares(boxes, count / boxes);
  for (const Hole& box : cells_of_lowest_digits({1, side}, count % boxes, random))
    ++shares[box.row * side + box.column];
  std::vector<Hole> holes;
  for (int box = 0; box < boxes; ++box) {
    for (const Hole& hole : balanced_holes({1, side}, shares[box], random)) {
      holes.push_back({box / side * side + hole.row, box % side * side + hole.column});
    }
  }
  return holes;
}

std::vector<Hole> holes_for(BoxShape box, Balance balance, int count, Random& random) {
  const int size = box.rows * box.columns;
  switch (balance) {
    case Balance::Singly:
      return balanced_holes({1, size}, count, random);
    case Balance::Doubly:
      return balanced_holes(box, count, random);
    case Balance::Fully:
      return fully_balanced_holes(box.rows, count, random);
    case Balance::Random:
      break;
  }
  std::vector<Hole> cells = cells_in_random_order(size, random);
  cells.resize(count);
  return cells;
}

}  // namespace

int hardest_hole_count(BoxShape box) {
  const double longer = std::max(box.rows, box.columns);
  const double shorter = std::min(box.rows, box.columns);
  return static_cast<int>(std::lround(std::exp(-0.217) * std::pow(longer, 1.8) * std::pow(shorter, 1.97)));
}

Puzzle make_instance(const InstanceRequest& request) {
  const LayoutPtr layout = Layout::make(request.box);
  const int count = request.holes.value_or(hardest_hole_count(request.box));
  if (count < 0 || count > layout->cell_count()) {
    throw Error(coded<"too-many-holes">(layout->cell_count(), count));
  }
  if (request.balance == Balance::Fully && request.box.rows != request.box.columns) {
    throw Error(coded<"balance-needs-square-boxes">());
  }
  Random random(request.seed);
  Puzzle puzzle{layout, mixed_grid(request.box, random)};
  for (const Hole& hole : holes_for(request.box, request.balance, count, random)) {
    puzzle.givens.clear(layout->cell_at(hole.row, hole.column));
  }
  return puzzle;
}

}  // namespace sudoku
