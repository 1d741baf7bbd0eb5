#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

#include "cli/printer.hpp"
#include "cli/system.hpp"

namespace sudoku::cli {

// Results go to standard output, and errors and progress to standard error. Results that come in quick succession are
// written together, since a write costs more than solving an easy puzzle.
class Console : public Printer {
 public:
  explicit Console(System& system);

  System& system() const { return *system_; }

  void print(std::string_view text) override;
  void print_paragraph(std::string_view text) override;
  void report_error(std::string_view message) override;
  void show_progress(std::string_view text) override;

  // Counts finished puzzles, for the progress line, and writes results that have waited for a moment.
  void count_done(std::uint64_t puzzles);
  // Must be called before waiting for input, and at the end.
  void flush();

  void write_error(std::string_view text);
  void clear_progress();

 private:
  using Clock = std::chrono::steady_clock;

  void flush_if_due(Clock::time_point now);
  void write_all(int file, std::string_view text);

  System* system_;
  std::string unwritten_;
  std::uint64_t done_ = 0;
  bool has_terminal_;
  bool shows_progress_ = false;
  bool has_paragraph_ = false;
  Clock::time_point next_flush_;
  Clock::time_point next_progress_;
};

}  // namespace sudoku::cli
