#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sudoku::cli {

inline constexpr int kStandardInput = 0;
inline constexpr int kStandardOutput = 1;
inline constexpr int kStandardError = 2;

// The reader of the output has gone, as in `pencilmark generate --count 1000 | head -1`.
struct PipeClosed {};

// All that the command line asks of the outside: POSIX natively, and Node under WebAssembly. Calls block, and throw
// Error with the system's reason.
class System {
 public:
  virtual ~System() = default;

  virtual int open(const std::string& path) = 0;
  virtual void close(int file) = 0;
  // The number of bytes read; 0 at the end.
  virtual std::size_t read(int file, std::span<char> bytes) = 0;
  // Whether a read would return at once. False if that is not known.
  virtual bool is_ready(int /*file*/) { return false; }
  // The number of bytes written. May throw PipeClosed.
  virtual std::size_t write(int file, std::string_view bytes) = 0;
  virtual bool is_terminal(int file) = 0;
  virtual std::uint64_t random_seed() = 0;
};

// Runs the arguments that follow the program's name, and returns the exit status.
int run_command_line(const std::vector<std::string>& args, System& system);

}  // namespace sudoku::cli
