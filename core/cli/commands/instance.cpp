#include "generation/instance.hpp"

#include "cli/batch_options.hpp"
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "formats/game_value.hpp"
#include "formats/writer.hpp"
#include "generation/generator.hpp"
#include "text/text.hpp"
#include "values/names.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kRequiredBox{kBox.name, kBox.value_name, "Boxes of R rows and C columns; 1xN is a Latin square", true};
constexpr Option kHoles{"--holes", "N", "How many cells to clear (default: where instances are hardest)"};
constexpr Option kBalance{"--balance", "NAME", "Of the holes: random, singly, doubly (default) or fully"};

int parse_holes(std::string_view text) {
  const std::optional<std::uint64_t> holes = parse_whole_number(text);
  if (!holes || *holes > 1'000'000'000) throw Error("expected a number of cells, not " + in_quotes(text));
  return static_cast<int>(*holes);
}

int run_instance(const Arguments& arguments, Console& console) {
  const Batch batch = batch_of(arguments, console);
  const InstanceRequest request{.box = read_options(arguments).box.value(),
                                .holes = arguments.get(kHoles, parse_holes),
                                .balance = arguments.get(kBalance, parse_balance).value_or(Balance::Doubly)};
  for_each_of_batch(batch, arguments, console, [&](std::uint64_t index, Printer& out) {
    InstanceRequest seeded = request;
    seeded.seed = batch_seed(batch.seed, index);
    const Puzzle puzzle = make_instance(seeded);
    if (arguments.has(kJson)) return out.print_json(to_value(Game{puzzle}));
    out.print(to_line(*puzzle.layout, puzzle.givens) + "\n");
  });
  return kDone;
}

}  // namespace

Command instance_command() {
  return {.name = "instance",
          .summary = "Make hard benchmark instances, which have a solution but seldom only one",
          .details = R"(Singly balanced holes are spread evenly over rows and columns, doubly balanced ones over
boxes too, and fully balanced ones over the rows and columns inside each square box.

Examples:
  pencilmark instance --box 5x5 --holes 344 --seed 1 | pencilmark solve --first
  pencilmark instance --box 5x5 --balance fully | pencilmark convert --to dimacs)",
          .options = {kRequiredBox, kHoles, kBalance, kCount, kSeed, kThreads},
          .reads_puzzles = false,
          .run = run_instance};
}

}  // namespace sudoku::cli
