#pragma once

#include <cstdint>
#include <optional>

#include "board/grid.hpp"

// Benchmark instances after Ansótegui, Béjar, Fernández, Gomes and Mateu. They have a solution, but seldom only one.
namespace sudoku {

// Which parts of the board get equal shares of the holes, give or take one.
enum class Balance {
  Random,
  Singly,  // Rows and columns.
  Doubly,  // Also boxes.
  Fully,   // Boxes, and the rows and columns inside each box.
};

struct InstanceRequest {
  BoxShape box;
  std::optional<int> holes = {};  // By default, where instances are hardest.
  Balance balance = Balance::Doubly;
  std::uint64_t seed = 0;
};

// The number of holes at which the paper's fit puts the peak of hardness.
int hardest_hole_count(BoxShape box);

// Throws Error if there are more holes than cells, or if full balance is asked of boxes that are not square.
Puzzle make_instance(const InstanceRequest& request);

}  // namespace sudoku
