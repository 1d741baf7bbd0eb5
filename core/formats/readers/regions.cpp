#include "formats/readers/regions.hpp"

#include <algorithm>

namespace sudoku {

std::vector<std::vector<int>> regions_of(const std::vector<int>& labels) {
  std::vector<std::vector<int>> regions;
  for (int cell = 0; cell < std::ssize(labels); ++cell) {
    const auto known = std::find_if(regions.begin(), regions.end(), [&](const std::vector<int>& cells) {
      return labels[cells.front()] == labels[cell];
    });
    (known == regions.end() ? regions.emplace_back() : *known).push_back(cell);
  }
  return regions;
}

void join_regions(std::vector<int>& labels, int one, int other) {
  const int kept = labels[one];
  const int joined = labels[other];
  std::replace(labels.begin(), labels.end(), joined, kept);
}

std::vector<Cell> cells_at(const std::vector<int>& indices) {
  return {indices.begin(), indices.end()};
}

LayoutPtr with_houses(const Layout& latin, const std::vector<std::vector<int>>& added) {
  std::vector<std::vector<int>> houses;
  for (const House house : latin.houses()) {
    std::vector<int>& cells = houses.emplace_back();
    for (const Cell cell : latin.cells(house)) cells.push_back(cell.index());
  }
  houses.insert(houses.begin() + 2L * latin.size(), added.begin(), added.end());
  return Layout::from_houses(houses);
}

}  // namespace sudoku
