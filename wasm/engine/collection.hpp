#pragma once

#include "formats/reader.hpp"

namespace sudoku::wasm {

// The `Collection` of wasm/src/types.ts, except that a record leaves out its houses if they are those of the puzzle
// before it.
Value read_collection(PuzzleReader& reader, std::size_t limit);

}  // namespace sudoku::wasm
