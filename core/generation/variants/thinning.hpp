#pragma once

#include "board/random.hpp"
#include "generation/variants/examiner.hpp"

namespace sudoku {

// Sets a puzzle from a draft that has clues to spare. It adds givens until no guess is needed, and then takes out the
// givens and the clues that the level can do without.
std::optional<GeneratedPuzzle> thin_until_fit(Draft& draft, bool may_have_givens, Examiner& examiner, Random& random);

}  // namespace sudoku
