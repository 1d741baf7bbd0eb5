#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <utility>

namespace sudoku {

// A limit counted in work, not in seconds, so that results repeat. A unit is about one inner-loop step of a search.
class Budget {
 public:
  static constexpr std::int64_t kUnlimited = std::numeric_limits<std::int64_t>::max();

  // Told now and then what share of the limit is spent; returning false ends the work. Clocks belong in here.
  using Watcher = std::function<bool(double spent)>;

  explicit Budget(std::int64_t limit = kUnlimited, Watcher watcher = {})
      : limit_(limit), watcher_(std::move(watcher)) {}
  // A tighter limit for a part of the work that `whole` pays for.
  Budget(std::int64_t limit, Budget& whole) : limit_(limit), whole_(&whole) {}

  // False once a limit is passed or the watcher has said stop.
  bool spend(std::int64_t work = 1) {
    spent_ += work;
    if (spent_ >= next_report_) report();
    if (whole_ != nullptr && !whole_->spend(work)) stopped_ = true;
    return !exhausted();
  }
  bool exhausted() const { return stopped_ || spent_ > limit_; }
  std::int64_t spent() const { return spent_; }

  // Records that a part of the work was left unfinished at a limit of its own, though this budget may go on.
  void note_unfinished_part() { has_unfinished_part_ = true; }
  bool finished_everything() const { return !exhausted() && !has_unfinished_part_; }

 private:
  static constexpr std::int64_t kReportEvery = 1 << 16;

  void report() {
    next_report_ = spent_ + kReportEvery;
    if (watcher_ && !exhausted()) stopped_ = !watcher_(static_cast<double>(spent_) / static_cast<double>(limit_));
  }

  std::int64_t limit_;
  Watcher watcher_;
  Budget* whole_ = nullptr;
  std::int64_t spent_ = 0;
  std::int64_t next_report_ = kReportEvery;
  bool stopped_ = false;
  bool has_unfinished_part_ = false;
};

}  // namespace sudoku
