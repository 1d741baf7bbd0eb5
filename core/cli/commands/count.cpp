#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/timed_budget.hpp"
#include "lab/counting.hpp"
#include "lab/values.hpp"
#include "text/text.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kBreak{"--break", "ID", "Count only solutions that meet one of the constraints below"};
constexpr Option kLimit{"--limit", "N", "Stop counting at N"};

// Past this, JSON's numbers are not exact.
constexpr std::int64_t kHighestCount = std::int64_t{1} << 53;

std::int64_t parse_limit(std::string_view text) {
  const std::uint64_t limit = parse_whole_number(text).value_or(0);
  if (limit == 0) throw Error("expected a whole number above 0, not " + in_quotes(text));
  return static_cast<std::int64_t>(std::min<std::uint64_t>(limit, kHighestCount));
}

int run_count(const Arguments& arguments, Console& console) {
  const Breaking breaking = arguments.get(kBreak, lab::parse_breaking).value_or(Breaking::None);
  const std::int64_t limit = arguments.get(kLimit, parse_limit).value_or(kHighestCount);
  const std::optional<double> timeout = timeout_of(arguments);
  return for_each_game(arguments, console, [&](const Game& game, Printer& out) {
    TimedBudget budget(timeout, out);
    const SolveResult result = lab::count_with_breaking(game.puzzle, breaking, limit, budget);
    const bool timed_out = result.status == SolveStatus::Timeout;
    if (!arguments.has(kJson)) return out.print(std::to_string(result.found) + (timed_out ? "\ttimeout\n" : "\n"));
    const char* const status = result.found == limit ? "limit" : timed_out ? "timeout" : "ok";
    out.print_json(Value::Object{{"count", result.found}, {"status", status}, {"nodes", result.nodes}});
  });
}

}  // namespace

Command count_command() {
  return {.name = "count",
          .summary = "Count solutions, with or without symmetry breaking",
          .details = R"(Solutions are counted one by one, so give --limit or --timeout for a nearly blank board.

Constraints that drop grids which differ only in the order of their rows and columns:
  none                    the default
  lex-leader              keeps exactly one of them
  double-block-lex        keeps at least one, and is cheaper
  double-lex, snake-lex   the same for Latin squares

Example:
  echo ................ | pencilmark count --break lex-leader)",
          .options = {kBreak, kLimit, kTimeout, kThreads},
          .run = run_count};
}

}  // namespace sudoku::cli
