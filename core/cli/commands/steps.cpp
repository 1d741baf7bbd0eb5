#include "cli/advice_output.hpp"
#include "cli/command.hpp"
#include "values/names.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kSought{"--technique", "ID", "An id from \"pencilmark techniques\"", true};

int run_steps(const Arguments& arguments, Console& console) {
  const Technique technique = arguments.get(kSought, parse_technique).value();
  return print_advice(arguments, console, [&](const Game& game) { return steps_of(game, technique); });
}

}  // namespace

Command steps_command() {
  return {.name = "steps",
          .summary = "Show what one technique finds in a position as it stands",
          .details = R"(A HoDoKu library line, or JSON, gives the entries and the candidates already removed.

Example:
  pencilmark steps --technique x-wing positions.txt)",
          .options = {kSought, kThreads},
          .run = run_steps};
}

}  // namespace sudoku::cli
