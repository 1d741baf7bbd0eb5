#pragma once

#include "generation/variants/cage_cutter.hpp"
#include "generation/variants/examiner.hpp"

namespace sudoku {

// Sets a killer without givens. The draft's cages cover the board, and a few neighbouring ones are cut anew again and
// again: where two solutions differ, tighter where it is too hard, and looser if it is too easy.
std::optional<GeneratedPuzzle> recut_until_fit(Draft& draft, CageCutter& cutter, Examiner& examiner, Random& random);

}  // namespace sudoku
