#pragma once

#include <functional>
#include <string>

#include "board/grid.hpp"
#include "search/exact_cover.hpp"

namespace sudoku {

// The puzzle as a DIMACS formula, handed over in pieces because a large board's runs to hundreds of megabytes.
// Variable `cell * size + digit`, with digits from 1, says that the cell holds the digit. Unit clauses settle what the
// givens settle, and the other clauses mention only the candidates that are left.
void write_dimacs(const Puzzle& puzzle, Encoding encoding, const std::function<void(const std::string&)>& write);

}  // namespace sudoku
