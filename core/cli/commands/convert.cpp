#include "cli/command.hpp"
#include "cli/input.hpp"
#include "formats/dimacs.hpp"
#include "formats/game_value.hpp"
#include "formats/text.hpp"
#include "formats/writer.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kTo{"--to", "FORMAT", "line (default), grid, json, dimacs (the 3D encoding) or dimacs-2d"};

enum class Format { Line, Grid, Json, Dimacs, Dimacs2d };

Format parse_format(std::string_view name) {
  if (name == "line") return Format::Line;
  if (name == "grid") return Format::Grid;
  if (name == "json") return Format::Json;
  if (name == "dimacs") return Format::Dimacs;
  if (name == "dimacs-2d") return Format::Dimacs2d;
  throw Error("unknown format " + in_quotes(name) + "; choose line, grid, json, dimacs or dimacs-2d");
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
      case Format::Dimacs:
      case Format::Dimacs2d:
        return write_dimacs(game.puzzle, format == Format::Dimacs ? Encoding::ThreeD : Encoding::TwoD,
                            [&console](const std::string& piece) { console.print(piece); });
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
