#include "generation/jigsaw.hpp"

#include <algorithm>
#include <string>

#include "board/error.hpp"
#include "search/solver.hpp"
#include "text/coded.hpp"

namespace sudoku {
namespace {

constexpr int kTradesPerCell = 1;
constexpr int kTriesPerCellAroundGrid = 40;
constexpr int kPercentMovedAroundGrid = 20;
// Many sets of regions have no grid, and trying others is cheaper than proving it.
constexpr std::int64_t kWorkPerCell = 30'000;

class Regions {
 public:
  // Starts from the usual boxes, which are the rows if the size is prime.
  explicit Regions(int size) : size_(size), region_of_(size * size) {
    const BoxShape box = default_box(size);
    for (int cell = 0; cell < size * size; ++cell) {
      region_of_[cell] = cell / size / box.rows * box.rows + cell % size / box.columns;
    }
  }

  // Two neighbouring regions exchange a cell each, if both stay in one piece. Trades that fray them are less likely.
  // With a grid, the two cells hold the same digit.
  bool trade(Random& random, const Grid* grid = nullptr) {
    const int given = random.below(size_ * size_);
    const std::vector<int> around = neighbours(given);
    const int giver = region_of_[given];
    const int taker = region_of_[around[random.below(static_cast<int>(around.size()))]];
    if (giver == taker) return false;
    const std::vector<int> offered = cells_of(taker);
    const auto has_same_digit = [&](int cell) { return grid->number(Cell(cell)) == grid->number(Cell(given)); };
    const int returned =
        grid != nullptr ? *std::find_if(offered.begin(), offered.end(), has_same_digit) : offered[random.below(size_)];
    const int joins_before = joins(given) + joins(returned);

    std::swap(region_of_[given], region_of_[returned]);
    const int joins_lost = joins_before - joins(given) - joins(returned);
    if ((joins_lost <= 0 || random.below(1 + joins_lost) == 0) && connected(giver) && connected(taker)) return true;
    std::swap(region_of_[given], region_of_[returned]);
    return false;
  }

  // Rows, columns, then the regions in the order of their first cells.
  std::vector<std::vector<int>> houses() const {
    std::vector<std::vector<int>> houses(3 * size_);
    for (int cell = 0; cell < size_ * size_; ++cell) {
      houses[cell / size_].push_back(cell);
      houses[size_ + cell % size_].push_back(cell);
      houses[2 * size_ + region_of_[cell]].push_back(cell);
    }
    std::sort(houses.begin() + 2 * size_, houses.end());
    return houses;
  }

  int cells_moved(const Regions& start) const {
    int count = 0;
    for (int cell = 0; cell < size_ * size_; ++cell) count += region_of_[cell] != start.region_of_[cell] ? 1 : 0;
    return count;
  }

  // A region that is a line would add no rule.
  bool has_straight_region() const {
    for (int region = 0; region < size_; ++region) {
      const std::vector<int> cells = cells_of(region);
      const int extent = cells.back() - cells.front();
      if (extent == size_ - 1 || extent == size_ * (size_ - 1)) return true;
    }
    return false;
  }

 private:
  std::vector<int> neighbours(int cell) const {
    std::vector<int> cells;
    if (cell >= size_) cells.push_back(cell - size_);
    if (cell % size_ > 0) cells.push_back(cell - 1);
    if (cell % size_ < size_ - 1) cells.push_back(cell + 1);
    if (cell < size_ * (size_ - 1)) cells.push_back(cell + size_);
    return cells;
  }

  int joins(int cell) const {
    int count = 0;
    for (const int other : neighbours(cell)) count += region_of_[other] == region_of_[cell] ? 1 : 0;
    return count;
  }

  std::vector<int> cells_of(int region) const {
    std::vector<int> cells;
    for (int cell = 0; cell < size_ * size_; ++cell) {
      if (region_of_[cell] == region) cells.push_back(cell);
    }
    return cells;
  }

  bool connected(int region) const {
    std::vector<int> reached{cells_of(region).front()};
    for (std::size_t next = 0; next < reached.size(); ++next) {
      for (const int cell : neighbours(reached[next])) {
        if (region_of_[cell] == region && std::find(reached.begin(), reached.end(), cell) == reached.end())
          reached.push_back(cell);
      }
    }
    return std::ssize(reached) == size_;
  }

  int size_;
  std::vector<int> region_of_;
};

}  // namespace

std::optional<Puzzle> filled_jigsaw(int size, Random& random, Budget& budget) {
  if (size < kSmallestJigsaw || size > kLargestJigsaw) {
    throw Error(coded<"jigsaw-size">(kSmallestJigsaw, kLargestJigsaw, size));
  }
  const int cells = size * size;
  while (!budget.exhausted()) {
    Regions regions(size);
    for (int trades = 0; (trades < kTradesPerCell * cells || regions.has_straight_region()) && budget.spend(cells);) {
      if (regions.trade(random)) ++trades;
    }
    const LayoutPtr layout = Layout::from_houses(regions.houses());
    if (layout->box().rows > 1) continue;
    // Any grid can be renamed to have this first row, so fixing it loses nothing and shortens the search.
    Puzzle puzzle{layout, Grid(cells)};
    std::vector<Digit> digits;
    for (const Digit digit : layout->digits()) digits.push_back(digit);
    random.shuffle(digits);
    for (int column = 0; column < size; ++column) puzzle.givens.set(Cell(column), digits[column]);

    Budget attempt(kWorkPerCell * cells, budget);
    SolveResult result = solve_at_random(puzzle, random, attempt);
    if (result.status == SolveStatus::Solved) return Puzzle{layout, std::move(result.solutions.front())};
  }
  return std::nullopt;
}

// Few trades suit a grid, and a walk soon undoes them, so it keeps the regions that were furthest from the boxes.
LayoutPtr jigsaw_around(const Grid& grid, int size, Random& random, Budget& budget) {
  const Regions boxes(size);
  Regions regions = boxes;
  Regions furthest = boxes;
  for (int tries = 0; tries < kTriesPerCellAroundGrid * size * size && budget.spend(size * size); ++tries) {
    if (regions.trade(random, &grid) && regions.cells_moved(boxes) > furthest.cells_moved(boxes)) furthest = regions;
  }
  if (furthest.cells_moved(boxes) < kPercentMovedAroundGrid * size * size / 100 || furthest.has_straight_region()) {
    return nullptr;
  }
  const LayoutPtr layout = Layout::from_houses(furthest.houses());
  return layout->box().rows > 1 ? nullptr : layout;
}

}  // namespace sudoku
