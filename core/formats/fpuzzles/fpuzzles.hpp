#pragma once

#include <string>

#include "formats/record.hpp"
#include "values/value.hpp"

// The JSON of f-puzzles, which SudokuPad also opens. docs/formats.md says how it maps to clues.
namespace sudoku::fpuzzles {

bool is_puzzle(const Value& object);

// Throws an Error if it is malformed, or if its rules may mean something else than what could be read.
Record read_puzzle(const Value& object);

// Throws an Error that names a clue which the format cannot express.
std::string to_link(const Record& record);

}  // namespace sudoku::fpuzzles
