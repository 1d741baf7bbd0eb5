#pragma once

#include <optional>
#include <vector>

#include "board/random.hpp"
#include "clues/clues.hpp"

namespace sudoku {

// Boards from 4×4 to 16×16 that take every kind of clue, but for windoku where the boxes are not square.
std::vector<LayoutPtr> boards_for_clues();
bool board_takes(const Layout& layout, ClueKind kind);

// A valid clue in a random place, with random values. It may be one that no grid meets.
Clue random_clue(const Layout& layout, ClueKind kind, Random& random);

// A full grid with one random clue that it meets. Nothing if none turned up, as for anti-king on 4×4.
std::optional<Puzzle> grid_meeting_clue(const LayoutPtr& layout, ClueKind kind, Random& random);

// A random clue that the full grid meets, if one turns up.
std::optional<Clue> clue_met_by(const Puzzle& full, ClueKind kind, Random& random);

Puzzle with_cells_cleared(Puzzle puzzle, int count, Random& random);

}  // namespace sudoku
