#pragma once

#include <functional>
#include <memory>

#include "cli/command.hpp"

namespace sudoku::cli {

#ifdef __EMSCRIPTEN__
inline constexpr Option kThreads{"--threads", "N", "Accepted, but this WebAssembly build has one thread"};
#else
inline constexpr Option kThreads{"--threads", "N", "Work on N puzzles at once; the output is the same (default: 1)"};
#endif

// Runs one job for each puzzle, and prints their output in the order in which they were added. Only a few batches are
// under way at a time, so memory does not grow with the number of jobs.
class Workers {
 public:
  using Job = std::function<void(Printer&)>;

  Workers(const Arguments& arguments, Console& console);
  ~Workers();

  // Without threads, a job runs at once, and a caller may as well do the work itself.
  bool has_threads() const { return pool_ != nullptr; }

  // Both throw what an earlier job threw, once the output before it is printed.
  void add(Job job);
  void finish();

 private:
  class Pool;

  Console* console_;
  std::unique_ptr<Pool> pool_;
};

}  // namespace sudoku::cli
