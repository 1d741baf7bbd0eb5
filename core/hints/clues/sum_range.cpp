#include "hints/clues/sum_range.hpp"

#include <algorithm>

namespace sudoku {
namespace {

// Cells that all see each other take different digits, each the nearest to its own end that is still free.
TotalRange range_of(const Position& position, const std::vector<Cell>& cells, std::optional<Candidate> supposed) {
  struct Clique {
    CellSet cells;
    DigitSet digits;
  };
  const Layout& layout = position.layout();
  const auto digits_of = [&](Cell cell) {
    const DigitSet digits = position.candidates(cell);
    if (supposed && cell == supposed->cell) return DigitSet{supposed->digit};
    return supposed && layout.sees(cell, supposed->cell) && !digits.single() ? digits.without(supposed->digit) : digits;
  };
  std::vector<Clique> cliques;
  for (const Cell cell : cells) {
    auto clique = std::find_if(cliques.begin(), cliques.end(),
                               [&](const Clique& each) { return each.cells.within(layout.peers(cell)); });
    if (clique == cliques.end()) clique = cliques.emplace(clique);
    clique->cells.insert(cell);
    clique->digits |= digits_of(cell);
  }
  TotalRange range{0, 0};
  for (const Clique& clique : cliques) {
    DigitSet free_upwards = clique.digits;
    DigitSet free_downwards = clique.digits;
    for (const Cell cell : clique.cells) {
      const DigitSet own = digits_of(cell);
      if (own.empty()) continue;
      const DigitSet above = free_upwards - DigitSet::first_n(own.first().index());
      const DigitSet below = free_downwards & DigitSet::first_n(number_of(own.last()));
      const Digit low = above.any() ? above.first() : own.first();
      const Digit high = below.any() ? below.last() : own.last();
      free_upwards.erase(low);
      free_downwards.erase(high);
      range = {range.low + number_of(low), range.high + number_of(high)};
    }
  }
  return range;
}

bool misses_total(const Position& position, const CellSum& sum, Candidate supposed) {
  const TotalRange added = range_of(position, sum.added, supposed);
  const TotalRange subtracted = range_of(position, sum.subtracted, supposed);
  return added.low - subtracted.high > sum.total || added.high - subtracted.low < sum.total;
}

}  // namespace

void set_ranges(const Position& position, CellSum& sum) {
  sum.added_range = range_of(position, sum.added, std::nullopt);
  if (!sum.subtracted.empty()) sum.subtracted_range = range_of(position, sum.subtracted, std::nullopt);
}

std::vector<Candidate> out_of_bounds(const Position& position, const Part& part) {
  std::vector<Candidate> removed;
  if (!part.sum) return removed;
  const auto is_out = [&](Candidate candidate) { return misses_total(position, *part.sum, candidate); };
  for (const Cell cell : part.cells) {
    DigitSet left = position.candidates(cell);
    while (left.any() && is_out({cell, left.first()})) left.erase(left.first());
    while (left.any() && is_out({cell, left.last()})) left.erase(left.last());
    for (const Digit digit : position.candidates(cell) - left) removed.push_back({cell, digit});
  }
  return removed;
}

std::vector<Candidate> in_sight_of_bounds(const Position& position, const Part& part) {
  CellSet cells;
  for (const Cell cell : part.cells) cells.insert(cell);
  std::vector<Candidate> removed;
  for (const Cell cell : position.open_cells() - cells) {
    const CellSet seen = position.layout().peers(cell) & cells;
    if (seen.size() < 2) continue;
    for (const Digit digit : position.candidates(cell) & position.candidates(seen)) {
      if (misses_total(position, *part.sum, {cell, digit})) removed.push_back({cell, digit});
    }
  }
  return removed;
}

}  // namespace sudoku
