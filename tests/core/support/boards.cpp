#include "support/boards.hpp"

#include <algorithm>

#include "formats/reader.hpp"
#include "generation/complete_grid.hpp"
#include "search/solver.hpp"

namespace sudoku {

Cell cell_9x9(int row, int column) {
  return classic()->cell_at(row - 1, column - 1);
}

Candidate candidate_9x9(int row, int column, int digit) {
  return {cell_9x9(row, column), digit_numbered(digit)};
}

DigitSet digits_numbered(std::initializer_list<int> numbers) {
  DigitSet digits;
  for (const int number : numbers) digits.insert(digit_numbered(number));
  return digits;
}

Puzzle puzzle_from(const std::string& line) {
  return read_game(line).puzzle;
}

Puzzle blank_puzzle(const LayoutPtr& layout) {
  return {layout, Grid(layout->cell_count())};
}

Grid solution_of(const Puzzle& puzzle) {
  return solve(puzzle).solutions.at(0);
}

Puzzle generated(const LayoutPtr& layout, Level level, std::uint64_t seed) {
  return generate({.layout = layout, .level = level, .seed = seed}).puzzle;
}

Puzzle with_random_holes(const LayoutPtr& layout, int holes, Random& random) {
  Budget budget;
  Puzzle puzzle{layout, complete_grid(layout, random, budget).value()};
  std::vector<Cell> cells;
  for (const Cell cell : layout->cells()) cells.push_back(cell);
  random.shuffle(cells);
  for (int index = 0; index < holes; ++index) puzzle.givens.clear(cells[index]);
  return puzzle;
}

const LayoutPtr& classic() {
  static const LayoutPtr layout = Layout::make({3, 3});
  return layout;
}

std::vector<LayoutPtr> assorted_layouts() {
  return {Layout::make({2, 2}),
          Layout::make({2, 3}),
          Layout::make({3, 2}),
          Layout::make({1, 7}),
          Layout::make({2, 4}),
          classic(),
          Layout::make({3, 3}, Variant::Diagonal),
          Layout::make({3, 3}, Variant::Windoku)};
}

void keep_only(Position& position, Cell cell, DigitSet digits) {
  for (const Digit digit : position.candidates(cell) - digits) position.eliminate({cell, digit});
}

void confine(Position& position, int digit, House house, const CellSet& cells) {
  for (const Cell cell : position.layout().cell_set(house) - cells) position.eliminate({cell, digit_numbered(digit)});
}

bool agrees_with(const Step& step, const Grid& solution) {
  const auto is_true = [&solution](const Candidate& candidate) { return solution.holds(candidate); };
  return std::all_of(step.placements.begin(), step.placements.end(), is_true) &&
         std::none_of(step.eliminations.begin(), step.eliminations.end(), is_true);
}

}  // namespace sudoku
