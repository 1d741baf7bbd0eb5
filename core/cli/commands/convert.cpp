#include "cli/command.hpp"
#include "cli/input.hpp"
#include "formats/game_value.hpp"
#include "formats/text.hpp"
#include "formats/writer.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kTo{"--to", "FORMAT", "line (default), grid or json"};

enum class Format { Line, Grid, Json };

Format parse_format(std::string_view name) {
  if (name == "line") return Format::Line;
  if (name == "grid") return Format::Grid;
  if (name == "json") return Format::Json;
  throw Error("unknown format " + in_quotes(name) + "; choose line, grid or json");
}

int run_convert(const Arguments& arguments, Console& console) {
  const Format format = arguments.get(kTo, parse_format).value_or(arguments.has(kJson) ? Format::Json : Format::Line);
  if (arguments.has(kJson) && format != Format::Json) throw UsageError("--json and --to ask for different formats");

  return for_each_game(arguments, console, [&](const Game& game) {
    const auto& [layout, givens] = game.puzzle;
    switch (format) {
      case Format::Line:
        return console.print(to_line(*layout, givens) + "\n");
      case Format::Grid:
        return console.print_paragraph(to_framed_grid(*layout, givens));
      case Format::Json:
        return console.print_json(to_value(game));
    }
  });
}

}  // namespace

Command convert_command() {
  return {.name = "convert",
          .summary = "Write puzzles in another format",
          .details = R"(A line or a grid holds only the givens. JSON also keeps houses, entries and notes.

Examples:
  pencilmark convert newspaper.txt
  pencilmark generate | pencilmark convert --to grid)",
          .options = {kTo},
          .run = run_convert};
}

}  // namespace sudoku::cli
