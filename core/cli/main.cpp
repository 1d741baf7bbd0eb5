#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <random>

#include "board/error.hpp"
#include "cli/system.hpp"

namespace sudoku::cli {
namespace {

// Makes a system call block, even on a pipe that another process has made non-blocking.
template <typename SystemCall>
auto blocking(const SystemCall& call) {
  constexpr int kRetryMicroseconds = 2000;
  for (;;) {
    const auto result = call();
    if (result >= 0) return result;
    if (errno == EPIPE || errno == ECONNRESET) throw PipeClosed();
    if (errno != EAGAIN && errno != EINTR) throw Error(std::strerror(errno));
    usleep(kRetryMicroseconds);
  }
}

class PosixSystem : public System {
 public:
  int open(const std::string& path) override {
    return blocking([&] { return ::open(path.c_str(), O_RDONLY); });
  }
  void close(int file) override { ::close(file); }
  std::size_t read(int file, std::span<char> bytes) override {
    return blocking([&] { return ::read(file, bytes.data(), bytes.size()); });
  }
  bool is_ready(int file) override {
    pollfd request{.fd = file, .events = POLLIN};
    return poll(&request, 1, 0) > 0;
  }
  std::size_t write(int file, std::string_view bytes) override {
    return blocking([&] { return ::write(file, bytes.data(), bytes.size()); });
  }
  bool is_terminal(int file) override { return isatty(file) != 0; }
  std::uint64_t random_seed() override {
    std::random_device device;
    return std::uniform_int_distribution<std::uint64_t>()(device);
  }
};

}  // namespace
}  // namespace sudoku::cli

int main(int argc, char** argv) {
  std::signal(SIGPIPE, SIG_IGN);
  sudoku::cli::PosixSystem system;
  return sudoku::cli::run_command_line({argv + 1, argv + argc}, system);
}
