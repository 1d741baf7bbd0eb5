#pragma once

#include <vector>

#include "board/grid.hpp"

// Constraints that keep at least one of the grids that differ only in the order of their rows, columns, bands and
// stacks, after Lam, "Row and Column Symmetry in Generalized Sudoku".
namespace sudoku {

enum class Breaking {
  None,
  LexLeader,       // The least of them, row by row: exactly one is kept.
  DoubleBlockLex,  // Rows ascend within a band, columns within a stack, and so do the bands and the stacks.
  DoubleLex,       // For Latin squares: rows ascend, and so do columns.
  SnakeLex,        // For Latin squares: the same for a reading that goes down one column and up the next.
};

struct Inequality {
  Cell lesser;
  Cell greater;
};

// The digits of a line all differ, so one pair of cells settles each comparison of lines. The pairs form a forest,
// listed from the roots down. For the lex leader they are DoubleBlockLex's, which it implies.
// Throws Error if the layout lacks the symmetries that are to be broken.
std::vector<Inequality> inequalities_of(const Layout& layout, Breaking breaking);

// Tree-bound-DC: leaves each domain exactly the digits that the inequalities allow, in one pass down the forest and one
// up. False if they allow none.
bool enforce_bounds(const std::vector<Inequality>& forest, IdMap<Cell, DigitSet>& domains);

// False if some order of the rows and columns is sure to make the grid less, however its blanks are filled.
bool may_be_lex_leader(const Layout& layout, const Grid& grid);

// For a full grid without clashes.
bool satisfies(const Layout& layout, const Grid& grid, Breaking breaking);

}  // namespace sudoku
