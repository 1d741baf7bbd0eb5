#include <cstdint>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "formats/names.hpp"
#include "formats/result_values.hpp"
#include "formats/text.hpp"
#include "formats/writer.hpp"
#include "generation/generator.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kLevel{"--level", "NAME", "beginner, easy, medium (default), hard, expert or extreme"};
constexpr Option kNeeded{"--technique", "ID", "The solve path needs this technique and nothing harder"};
constexpr Option kSymmetry{"--symmetry", "NAME", "Of the givens: half-turn (default), mirror, diagonal or none"};
constexpr Option kCount{"--count", "N", "How many puzzles to make (default: 1)"};
constexpr Option kSeed{"--seed", "S", "A whole number; one seed gives the same puzzles (default: random)"};

std::uint64_t parse_seed(std::string_view text) {
  if (const std::optional<std::uint64_t> seed = parse_whole_number(text)) return *seed;
  throw Error("expected a whole number below 2^64, not " + in_quotes(text));
}

std::uint64_t parse_count(std::string_view text) {
  const std::uint64_t count = parse_whole_number(text).value_or(0);
  if (count == 0) throw Error("expected a whole number above 0, not " + in_quotes(text));
  return count;
}

int run_generate(const Arguments& arguments, Console& console) {
  const std::uint64_t count = arguments.get(kCount, parse_count).value_or(1);
  const std::uint64_t seed = arguments.get(kSeed, parse_seed).value_or(console.system().random_seed());
  GenerateRequest request{.level = arguments.get(kLevel, parse_level),
                          .technique = arguments.get(kNeeded, parse_technique),
                          .symmetry = arguments.get(kSymmetry, parse_symmetry).value_or(Symmetry::HalfTurn)};
  request.layout = layout_to_generate(read_options(arguments));

  for (std::uint64_t index = 0; index < count; ++index) {
    const auto show_progress = [&](double spent) {
      console.show_progress("Puzzle " + std::to_string(index + 1) + " of " + std::to_string(count) + ": " +
                            std::to_string(static_cast<int>(100 * spent)) + "% of its budget spent");
      return true;
    };
    show_progress(0);
    request.seed = batch_seed(seed, index);
    const GeneratedPuzzle generated = generate(request, show_progress);
    if (arguments.has(kJson)) {
      console.print_json(to_value(generated));
    } else {
      console.print(to_line(*request.layout, generated.puzzle.givens) + "\n");
    }
  }
  return kDone;
}

}  // namespace

Command generate_command() {
  return {.name = "generate",
          .summary = "Make puzzles that have one solution",
          .details = R"(Prints each puzzle as a line, 9x9 unless --box says otherwise. A line does not record the
variant; --json does. A request that cannot be met in the work budget exits with 1.

Examples:
  pencilmark generate --level hard --count 10
  pencilmark generate --technique x-wing --seed 7
  pencilmark generate --box 2x3 --variant diagonal --json)",
          .options = {kBox, kVariant, kLevel, kNeeded, kSymmetry, kCount, kSeed},
          .reads_puzzles = false,
          .run = run_generate};
}

}  // namespace sudoku::cli
