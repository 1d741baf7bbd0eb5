#include <cstdint>

#include "cli/batch_options.hpp"
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "formats/board_maker.hpp"
#include "formats/writer.hpp"
#include "generation/generator.hpp"
#include "results/result_values.hpp"
#include "text/text.hpp"
#include "values/names.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kVariants{"--variant", "NAMES", "classic (default), or any of those below, joined by commas"};
constexpr Option kLevel{"--level", "NAME", "beginner, easy, medium (default), hard, expert or extreme"};
constexpr Option kNeeded{"--technique", "ID", "The solve path needs this technique and nothing harder"};
constexpr Option kSymmetry{"--symmetry", "NAME", "Of givens and cages: half-turn (default), mirror, diagonal or none"};

int run_generate(const Arguments& arguments, Console& console) {
  const Batch batch = batch_of(arguments, console);
  const VariantMix mix = arguments.get(kVariants, parse_variants).value_or(VariantMix());
  GenerateRequest request = request_for_board({arguments.get(kBox, parse_box), mix.board});
  request.variants = mix.clues;
  request.level = arguments.get(kLevel, parse_level);
  request.technique = arguments.get(kNeeded, parse_technique);
  request.symmetry = arguments.get(kSymmetry, parse_symmetry).value_or(Symmetry::HalfTurn);
  const bool as_json = arguments.has(kJson) || request.jigsaw;  // A line would lose a jigsaw's regions.

  for_each_of_batch(batch, arguments, console, [&](std::uint64_t index, Printer& out) {
    const auto show_progress = [&](double spent) {
      out.show_progress("Puzzle " + std::to_string(index + 1) + " of " + std::to_string(batch.count) + ": " +
                        std::to_string(static_cast<int>(100 * spent)) + "% of its budget spent");
      return true;
    };
    GenerateRequest seeded = request;
    seeded.seed = batch_seed(batch.seed, index);
    const GeneratedPuzzle generated = generate(seeded, show_progress);
    if (as_json || !generated.puzzle.clues.empty()) return out.print_json(to_value(generated));
    out.print(to_line(*request.layout, generated.puzzle.givens) + "\n");
  });
  return kDone;
}

}  // namespace

Command generate_command() {
  return {.name = "generate",
          .summary = "Make puzzles that have one solution",
          .details = R"(Prints each puzzle as a line, 9x9 unless --box says otherwise. A line does not record the
variant; --json does, and a jigsaw or a puzzle with clues is always printed as JSON.
A request that cannot be met in the work budget exits with 1.

Variants: diagonal, windoku, jigsaw, killer, thermo, arrow, whispers, renban, palindrome,
between, kropki, xv, greater-than, odd-even, sandwich, little-killer, anti-knight, anti-king
and non-consecutive. A technique for clues picks one by itself.

Examples:
  pencilmark generate --level hard --count 10
  pencilmark generate --technique x-wing --seed 7
  pencilmark generate --box 2x3 --variant diagonal --json
  pencilmark generate --variant killer | pencilmark explain
  pencilmark generate --variant thermo,anti-knight --level hard)",
          .options = {kBox, kVariants, kLevel, kNeeded, kSymmetry, kCount, kSeed, kThreads},
          .reads_puzzles = false,
          .run = run_generate};
}

}  // namespace sudoku::cli
