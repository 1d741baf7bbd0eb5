#include "cli/command.hpp"
#include "cli/input.hpp"
#include "formats/notation.hpp"
#include "formats/writer.hpp"
#include "grading/grader.hpp"
#include "hints/catalogue.hpp"
#include "results/result_values.hpp"
#include "text/text.hpp"
#include "values/names.hpp"

namespace sudoku::cli {
namespace {

std::string grade_fields(const Grade& result) {
  if (!result.difficulty) return "-\t" + std::string(name_of(result.status)) + "\t-";
  const Difficulty& difficulty = *result.difficulty;
  return join({rating_text(difficulty.rating), std::string(info(difficulty.level()).name),
               std::string(info(difficulty.technique).id)},
              "\t");
}

int run_grade(const Arguments& arguments, Console& console) {
  return for_each_game(arguments, console, [&](const Game& game, Printer& out) {
    const Puzzle& puzzle = game.puzzle;
    const Grade result = grade(puzzle);
    if (arguments.has(kJson)) return out.print_json(to_value(puzzle, result));
    out.print(to_line(*puzzle.layout, puzzle.givens) + "\t" + grade_fields(result) + "\n");
  });
}

}  // namespace

Command grade_command() {
  return {.name = "grade",
          .summary = "Rate puzzles on the Sudoku Explainer scale",
          .details = R"(Prints the puzzle, its rating, its level and its hardest technique. Only a puzzle with
one solution has a rating; for others, the level is none, multiple or timeout.

Example:
  pencilmark grade puzzles.txt | sort -k2 -n)",
          .options = {kThreads},
          .run = run_grade};
}

}  // namespace sudoku::cli
