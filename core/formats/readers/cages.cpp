#include "formats/readers/cages.hpp"

#include <algorithm>

#include "board/error.hpp"
#include "formats/readers/regions.hpp"
#include "text/coded.hpp"

namespace sudoku {

std::vector<Clue> cages_with_sums(const std::vector<std::vector<int>>& cages, const std::vector<int>& sums, int size) {
  std::vector<Clue> clues;
  for (const std::vector<int>& cells : cages) {
    const auto has_sum = [&sums](int cell) { return sums[cell] > 0; };
    const auto count = std::count_if(cells.begin(), cells.end(), has_sum);
    if (count != 1) throw Error(coded<"cage-sum-count">(cells.front() / size + 1, cells.front() % size + 1, count));
    clues.push_back({ClueKind::Cage, cells_at(cells), sums[*std::find_if(cells.begin(), cells.end(), has_sum)]});
  }
  return clues;
}

}  // namespace sudoku
