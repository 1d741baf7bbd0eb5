#pragma once

#include <chrono>
#include <string_view>

#include "cli/system.hpp"
#include "formats/value.hpp"

namespace sudoku::cli {

// Results go to standard output at once, so that a pipeline sees each as it is ready. Errors and progress go to
// standard error.
class Console {
 public:
  explicit Console(System& system);

  System& system() const { return *system_; }

  void print(std::string_view text);
  void print_json(const Value& value);
  // For results of several lines: an empty line sets each off from the one before.
  void print_paragraph(std::string_view text);

  // Prefixes the program's name.
  void report_error(std::string_view message);
  void write_error(std::string_view text);

  // A line that rewrites itself, only on a terminal and only once the work has taken a moment.
  void show_progress(std::string_view text);
  void clear_progress();

 private:
  using Clock = std::chrono::steady_clock;

  void write_all(int file, std::string_view text);

  System* system_;
  bool has_terminal_;
  bool shows_progress_ = false;
  bool has_paragraph_ = false;
  Clock::time_point next_progress_;
};

}  // namespace sudoku::cli
