#include <chrono>
#include <cmath>
#include <cstdlib>
#include <functional>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "formats/names.hpp"
#include "formats/plain/plain_line.hpp"
#include "formats/result_values.hpp"
#include "formats/text.hpp"
#include "search/solver.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kFirst{"--first", "", "Stop at the first solution, without proving it unique"};
constexpr Option kTimeout{"--timeout", "S", "Give up on a puzzle after this many seconds"};
constexpr Option kStrategy{"--strategy", "ID", "auto (default), the only one"};

enum class Strategy { Auto };

Strategy parse_strategy(std::string_view id) {
  if (id != "auto") throw Error("unknown strategy " + in_quotes(id) + "; the only one is auto");
  return Strategy::Auto;
}

double parse_seconds(std::string_view text) {
  const std::string terminated(text);
  char* end = nullptr;
  const double seconds = std::strtod(terminated.c_str(), &end);
  if (*end != '\0' || std::isnan(seconds) || seconds <= 0) {
    throw Error("expected seconds above 0, not " + in_quotes(text));
  }
  return seconds;
}

// Times one search. Without a limit the clock starts at the first report, which most puzzles never reach.
class Stopwatch {
 public:
  Stopwatch(std::optional<double> limit, Printer& out) : limit_(limit), out_(out) {
    if (limit) start_ = Clock::now();
  }

  bool operator()(double /*spent*/) {
    if (start_ == Clock::time_point()) start_ = Clock::now();
    const double seconds = std::chrono::duration<double>(Clock::now() - start_).count();
    if (seconds >= 1) out_.show_progress("Searching for " + std::to_string(static_cast<int>(seconds)) + " s");
    return !limit_ || seconds < *limit_;
  }

 private:
  using Clock = std::chrono::steady_clock;

  std::optional<double> limit_;
  Printer& out_;
  Clock::time_point start_;
};

int run_solve(const Arguments& arguments, Console& console) {
  arguments.get(kStrategy, parse_strategy);
  const std::optional<double> timeout = arguments.get(kTimeout, parse_seconds);
  const SolveGoal goal = arguments.has(kFirst) ? SolveGoal::FirstSolution : SolveGoal::ProveUnique;
  const bool as_json = arguments.has(kJson);

  return for_each_game(arguments, console, [&](const Game& game, Printer& out) {
    const Layout& layout = *game.puzzle.layout;
    Stopwatch stopwatch(timeout, out);
    Budget budget(Budget::kUnlimited, std::ref(stopwatch));
    const SolveResult result = solve(game.puzzle, goal, budget);
    if (as_json) return out.print_json(to_value(layout, result));
    // Kept between puzzles, to spare an allocation for each.
    thread_local std::string line;
    line.assign(result.solutions.empty() ? "-" : "");
    if (!result.solutions.empty()) append_line(line, layout, result.solutions.front());
    out.print(line.append("\t").append(name_of(result.status)).append("\n"));
  });
}

}  // namespace

Command solve_command() {
  return {.name = "solve",
          .summary = "Solve puzzles, and tell whether the solution is the only one",
          .details = R"(Prints a solution or -, then unique, multiple, none, timeout, or solved with --first.

Examples:
  pencilmark solve puzzles.txt
  echo 1..4.4....4.4..1 | pencilmark solve --first --json)",
          .options = {kFirst, kTimeout, kStrategy, kThreads},
          .run = run_solve};
}

}  // namespace sudoku::cli
