#include <iostream>

#include "board/error.hpp"
#include "coach/advice.hpp"
#include "formats/reader.hpp"
#include "formats/writer.hpp"
#include "prose/step_text.hpp"
#include "search/solver.hpp"

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  try {
    const sudoku::Game game = sudoku::read_game(argv[1]);
    const sudoku::Layout& layout = *game.puzzle.layout;
    for (const sudoku::Grid& solution : sudoku::solve(game.puzzle).solutions) {
      std::cout << sudoku::to_line(layout, solution) << '\n';
    }
    for (const sudoku::Step& step : sudoku::hint(game).steps) std::cout << sudoku::describe(layout, step);
  } catch (const sudoku::Error& error) {
    std::cerr << error.what() << " (" << error.coded_message().code() << ")\n";
    return 1;
  }
}
