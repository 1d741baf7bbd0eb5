#include "coach/check.hpp"

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "formats/notation.hpp"
#include "results/result_values.hpp"
#include "text/text.hpp"
#include "values/names.hpp"

namespace sudoku::cli {
namespace {

std::string mistakes_field(const Notation& name, const std::vector<Mistake>& mistakes) {
  std::vector<std::string> entries;
  entries.reserve(mistakes.size());
  for (const Mistake& mistake : mistakes) {
    entries.push_back(name.cell(mistake.entry.cell) + "=" + name.digit(mistake.entry.digit) +
                      (mistake.clashes_with.any() ? ":clash" : ":wrong"));
  }
  return entries.empty() ? "-" : join(entries, " ");
}

int run_check(const Arguments& arguments, Console& console) {
  return for_each_game(arguments, console, [&](const Game& game, Printer& out) {
    const CheckResult result = check(game);
    if (arguments.has(kJson)) return out.print_json(to_value(result));
    const std::string mistakes = mistakes_field(Notation(*game.puzzle.layout), result.mistakes);
    out.print(std::string(name_of(result.status)) + "\t" + mistakes + "\n");
  });
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "Find the wrong entries of a game in progress",
          .details = R"(A game is JSON with "entries", or a HoDoKu library line with + before each entry.
Prints solved, correct, mistakes, none, multiple or timeout, then the mistakes or -.
A clash repeats a digit in a house; a wrong entry only differs from the solution.

Example:
  pencilmark check game.json)",
          .options = {kThreads},
          .run = run_check};
}

}  // namespace sudoku::cli
