#include <emscripten/bind.h>

#include <utility>

#include "board/error.hpp"
#include "cli/system.hpp"

// wasm/src/cli.d.ts has the other side of these calls.
namespace sudoku::cli {
namespace {

using emscripten::typed_memory_view;
using emscripten::val;

class NodeSystem : public System {
 public:
  explicit NodeSystem(val calls) : calls_(std::move(calls)) {}

  int open(const std::string& path) override { return checked(calls_.call<val>("open", path)); }
  void close(int file) override { calls_.call<void>("close", file); }
  std::size_t read(int file, std::span<char> bytes) override {
    return checked(calls_.call<val>("read", file, typed_memory_view(bytes.size(), bytes.data())));
  }
  std::size_t write(int file, std::string_view bytes) override {
    return checked(calls_.call<val>("write", file, typed_memory_view(bytes.size(), bytes.data())));
  }
  bool is_terminal(int file) override { return calls_.call<bool>("isTerminal", file); }
  std::uint64_t random_seed() override { return static_cast<std::uint64_t>(calls_.call<double>("randomSeed")); }

 private:
  static int checked(const val& result) {
    if (result.isNumber()) return result.as<int>();
    if (result["closed"].isTrue()) throw PipeClosed();
    throw Error(result["error"].as<std::string>());
  }

  val calls_;
};

int run_under_node(const val& args, const val& calls) {
  NodeSystem system(calls);
  return run_command_line(emscripten::vecFromJSArray<std::string>(args), system);
}

}  // namespace

EMSCRIPTEN_BINDINGS(pencilmark_cli) {
  emscripten::function("runCommandLine", run_under_node);
}

}  // namespace sudoku::cli
