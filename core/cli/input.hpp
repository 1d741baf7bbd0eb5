#pragma once

#include <functional>

#include "board/grid.hpp"
#include "cli/command.hpp"
#include "formats/board_maker.hpp"

namespace sudoku::cli {

inline constexpr Option kBox{"--box", "RxC", "Boxes of R rows and C columns; 1xN is a Latin square"};
inline constexpr Option kVariant{"--variant", "NAME", "classic (default), diagonal, windoku or jigsaw"};

ReadOptions read_options(const Arguments& arguments);

// Streams the games of the files, or of standard input, to `process`. A bad puzzle or file is reported and the rest
// go on. Returns the exit status.
int for_each_game(const Arguments& arguments, Console& console, const std::function<void(const Game&)>& process);

}  // namespace sudoku::cli
