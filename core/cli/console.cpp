#include "cli/console.hpp"

#include <stdexcept>
#include <string>
#include <utility>

#include "board/error.hpp"
#include "cli/json.hpp"

namespace sudoku::cli {
namespace {

constexpr std::chrono::milliseconds kFirstProgressDelay(400);
constexpr std::chrono::milliseconds kProgressInterval(100);
constexpr std::string_view kEraseLine = "\r\x1B[K";

}  // namespace

Console::Console(System& system)
    : system_(&system),
      has_terminal_(system.is_terminal(kStandardError)),
      next_progress_(Clock::now() + kFirstProgressDelay) {}

void Console::print(std::string_view text) {
  if (shows_progress_ && system_->is_terminal(kStandardOutput)) clear_progress();
  try {
    write_all(kStandardOutput, text);
  } catch (const Error& error) {
    // Not an Error, which would be blamed on one puzzle while the run went on.
    throw std::runtime_error(std::string("cannot write the output: ") + error.what());
  }
}

void Console::print_json(const Value& value) {
  print(to_json(value) + "\n");
}

void Console::print_paragraph(std::string_view text) {
  if (std::exchange(has_paragraph_, true)) print("\n");
  print(text);
}

void Console::report_error(std::string_view message) {
  clear_progress();
  write_error("pencilmark: " + std::string(message) + "\n");
}

void Console::write_error(std::string_view text) {
  try {
    write_all(kStandardError, text);
  } catch (...) {
    // There is nowhere left to report this, and the exit status still tells.
    has_terminal_ = false;
  }
}

void Console::show_progress(std::string_view text) {
  if (!has_terminal_ || Clock::now() < next_progress_) return;
  next_progress_ = Clock::now() + kProgressInterval;
  shows_progress_ = true;
  write_error(std::string(kEraseLine).append(text));
}

void Console::clear_progress() {
  if (std::exchange(shows_progress_, false)) write_error(kEraseLine);
}

void Console::write_all(int file, std::string_view text) {
  while (!text.empty()) text.remove_prefix(system_->write(file, text));
}

}  // namespace sudoku::cli
