#pragma once

#include <chrono>
#include <optional>

#include "board/budget.hpp"
#include "cli/command.hpp"

namespace sudoku::cli {

inline constexpr Option kTimeout{"--timeout", "S", "Give up on a puzzle after this many seconds"};

std::optional<double> timeout_of(const Arguments& arguments);

// The budget of one search, which shows progress and ends at the time-out.
class TimedBudget : public Budget {
 public:
  TimedBudget(std::optional<double> timeout, Printer& out);
  TimedBudget(const TimedBudget&) = delete;
  TimedBudget& operator=(const TimedBudget&) = delete;

  // Since the first call. Without a time-out that is the first report of progress, which most puzzles never reach.
  double seconds();

 private:
  using Clock = std::chrono::steady_clock;

  bool report();

  std::optional<double> timeout_;
  Printer& out_;
  Clock::time_point start_;
};

}  // namespace sudoku::cli
