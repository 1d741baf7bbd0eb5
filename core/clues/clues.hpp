#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "board/cell_set.hpp"
#include "board/clue.hpp"
#include "board/grid.hpp"

namespace sudoku {

// The puzzle with these clues in place of those that it had. Its layout gains the houses that the clues make, such as
// a diagonal, and the peers, such as the cells of a cage. Values that a clue leaves to their default are filled in.
// Throws an Error that names a clue which does not fit the board. One that merely cannot be met is no error.
Puzzle with_clues(Puzzle puzzle, std::vector<Clue> clues);

// As JSON has it, such as "region-sum-line".
std::string_view name_of(ClueKind kind);

// The houses that a clue amounts to: none, unless it is a diagonal, windoku, disjoint groups or a full extra region.
std::span<const House> houses_of(const Clues& clues, int clue);

// A clue that says that these two cells differ, if any does.
std::optional<int> clue_making_peers(const Clues& clues, Cell one, Cell other);

// The cells that any clue speaks of, apart from clues that amount to houses.
CellSet cells_under_clues(const Clues& clues);

// Whether the layout's houses state all the rules: there are no clues, or only those that amount to houses.
bool has_only_houses(const Puzzle& puzzle);

// Each throws an Error that names `feature`, an id such as "sdk", and the kind of clue that it would have dropped.
void require_only_houses(const Puzzle& puzzle, std::string_view feature);
void require_no_clues(const Puzzle& puzzle, std::string_view feature);

// The plainest comes first.
enum class ClueFault {
  Repeat,       // `cells` hold a digit twice.
  Wrong,        // `cells` are all of the clue, or all of one part such as a pair, and they do not meet it.
  Unreachable,  // Some cells are blank, but no digits there could make up for those in `cells`.
};

struct BrokenClue {
  int clue;
  ClueKind kind;
  ClueFault fault;
  CellSet cells;  // Filled ones only.
};

// As JSON has it.
std::string_view name_of(ClueFault fault);

// The clues that the digits of `grid` break as they stand, in order, each once. It takes no solving.
std::vector<BrokenClue> broken_clues(const Clues& clues, const Grid& grid);

}  // namespace sudoku
