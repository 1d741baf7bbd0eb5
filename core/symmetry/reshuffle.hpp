#pragma once

#include "board/grid.hpp"
#include "board/random.hpp"

namespace sudoku {

// The same puzzle in disguise, on the same houses. With plain boxes or none, any disguise that `canonical_form` sees
// through can come. A variant gets new digits, and one of the turns and flips that keep its houses.
Puzzle reshuffled(const Puzzle& puzzle, Random& random);

}  // namespace sudoku
