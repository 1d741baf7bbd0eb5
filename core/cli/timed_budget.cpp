#include "cli/timed_budget.hpp"

#include <cmath>
#include <cstdlib>

#include "text/text.hpp"

namespace sudoku::cli {
namespace {

double parse_seconds(std::string_view text) {
  const std::string terminated(text);
  char* end = nullptr;
  const double seconds = std::strtod(terminated.c_str(), &end);
  if (*end != '\0' || std::isnan(seconds) || seconds <= 0) {
    throw Error("expected seconds above 0, not " + in_quotes(text));
  }
  return seconds;
}

}  // namespace

std::optional<double> timeout_of(const Arguments& arguments) {
  return arguments.get(kTimeout, parse_seconds);
}

TimedBudget::TimedBudget(std::optional<double> timeout, Printer& out)
    : Budget(kUnlimited, [this](double /*spent*/) { return report(); }), timeout_(timeout), out_(out) {
  if (timeout) start_ = Clock::now();
}

double TimedBudget::seconds() {
  if (start_ == Clock::time_point()) start_ = Clock::now();
  return std::chrono::duration<double>(Clock::now() - start_).count();
}

bool TimedBudget::report() {
  const double elapsed = seconds();
  if (elapsed >= 1) out_.show_progress("Searching for " + std::to_string(static_cast<int>(elapsed)) + " s");
  return !timeout_ || elapsed < *timeout_;
}

}  // namespace sudoku::cli
