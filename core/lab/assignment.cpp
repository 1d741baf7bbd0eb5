#include "lab/assignment.hpp"

#include <limits>
#include <numeric>

namespace sudoku::lab {
namespace {

// The cheapest way to fit in row `last`, when the rows before it share the columns `held[0..last)` as cheaply as they
// can. Rows are named by their place: `from[row]` is the row that takes over its column.
struct Reseating {
  std::vector<int> cost;
  std::vector<int> from;
};

// Bellman–Ford over "this row takes that row's column". The seating so far is the cheapest, so no cycle gains.
Reseating cheapest_displacements(const std::vector<std::vector<int>>& costs, const std::vector<int>& held, int last) {
  Reseating paths{std::vector(last + 1, std::numeric_limits<int>::max() / 2), std::vector(last + 1, last)};
  paths.cost[last] = 0;
  for (bool improved = true; improved;) {
    improved = false;
    for (int taker = last; taker >= 0; --taker) {
      for (int loser = 0; loser < last; ++loser) {
        const int cost = paths.cost[taker] + costs[taker][held[loser]] - costs[loser][held[loser]];
        if (cost >= paths.cost[loser]) continue;
        paths.cost[loser] = cost;
        paths.from[loser] = taker;
        improved = true;
      }
    }
  }
  return paths;
}

}  // namespace

std::vector<int> cheapest_assignment(const std::vector<std::vector<int>>& costs) {
  const int size = static_cast<int>(costs.size());
  // Past the rows that are seated, this lists the free columns.
  std::vector<int> held(size);
  std::iota(held.begin(), held.end(), 0);
  for (int last = 0; last < size; ++last) {
    const Reseating paths = cheapest_displacements(costs, held, last);
    const auto total = [&](int row, int free) { return paths.cost[row] + costs[row][held[free]]; };
    int mover = last;
    int vacancy = last;
    for (int row = 0; row <= last; ++row) {
      for (int free = last; free < size; ++free) {
        if (total(row, free) >= total(mover, vacancy)) continue;
        mover = row;
        vacancy = free;
      }
    }
    std::swap(held[last], held[vacancy]);
    for (; mover != last; mover = paths.from[mover]) std::swap(held[mover], held[last]);
  }
  return held;
}

}  // namespace sudoku::lab
