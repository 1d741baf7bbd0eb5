#include <cstdio>

#include "formats/reader.hpp"
#include "formats/writer.hpp"
#include "search/solver.hpp"

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const sudoku::Puzzle puzzle = sudoku::read_game(argv[1]).puzzle;
  for (const sudoku::Grid& solution : sudoku::solve(puzzle).solutions) {
    std::puts(sudoku::to_line(*puzzle.layout, solution).c_str());
  }
}
