#include "cli/console.hpp"

#include <stdexcept>
#include <string>
#include <utility>

#include "board/error.hpp"
#include "text/text.hpp"

namespace sudoku::cli {
namespace {

constexpr std::chrono::milliseconds kFirstProgressDelay(400);
constexpr std::chrono::milliseconds kProgressInterval(100);
constexpr std::chrono::milliseconds kLongestWait(20);
constexpr std::size_t kMostUnwrittenBytes = std::size_t{1} << 16;
constexpr std::string_view kEraseLine = "\r\x1B[K";

}  // namespace

Console::Console(System& system)
    : system_(&system),
      has_terminal_(system.is_terminal(kStandardError)),
      next_progress_(Clock::now() + kFirstProgressDelay) {}

void Console::print(std::string_view text) {
  unwritten_ += text;
  if (unwritten_.size() >= kMostUnwrittenBytes) flush();
}

void Console::flush() {
  if (unwritten_.empty()) return;
  if (shows_progress_ && system_->is_terminal(kStandardOutput)) clear_progress();
  try {
    write_all(kStandardOutput, unwritten_);
    unwritten_.clear();
  } catch (const PipeClosed&) {
    unwritten_.clear();
    throw;
  } catch (const Error& error) {
    unwritten_.clear();
    // Not an Error, which would be blamed on one puzzle while the run went on.
    throw std::runtime_error(std::string("cannot write the output: ") + error.what());
  }
}

void Console::flush_if_due(Clock::time_point now) {
  if (now < next_flush_) return;
  next_flush_ = now + kLongestWait;
  flush();
}

void Console::count_done(std::uint64_t puzzles) {
  done_ += puzzles;
  const Clock::time_point now = Clock::now();
  flush_if_due(now);
  if (has_terminal_ && now >= next_progress_) {
    show_progress(counted(done_, "puzzle") + " done");
  }
}

void Console::print_paragraph(std::string_view text) {
  if (std::exchange(has_paragraph_, true)) print("\n");
  print(text);
}

void Console::report_error(std::string_view message) {
  flush();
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
  flush_if_due(Clock::now());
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
