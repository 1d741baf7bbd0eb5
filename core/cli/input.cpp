#include "cli/input.hpp"

#include <string>
#include <vector>

#include "cli/json.hpp"
#include "formats/names.hpp"
#include "formats/reader.hpp"
#include "formats/text.hpp"

namespace sudoku::cli {
namespace {

constexpr std::string_view kStandardInputPath = "-";

// Opens on the first read, so that a missing file is reported like any other fault in the input.
class InputFile {
 public:
  InputFile(System& system, const std::string& path) : system_(system), path_(path) {}
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile() {
    if (file_ && path_ != kStandardInputPath) system_.close(*file_);
  }

  std::string read_chunk() {
    if (!file_) file_ = path_ == kStandardInputPath ? kStandardInput : system_.open(path_);
    std::string chunk(std::size_t{1} << 16, '\0');
    chunk.resize(system_.read(*file_, chunk));
    return chunk;
  }

 private:
  System& system_;
  const std::string& path_;
  std::optional<int> file_;
};

}  // namespace

ReadOptions read_options(const Arguments& arguments) {
  return {arguments.get(kBox, parse_box), arguments.get(kVariant, parse_variant).value_or(Variant::Classic)};
}

int for_each_game(const Arguments& arguments, Console& console, const std::function<void(const Game&)>& process) {
  const ReadOptions options = read_options(arguments);
  std::vector<std::string> paths = arguments.files;
  if (paths.empty()) paths.emplace_back(kStandardInputPath);

  int status = kDone;
  std::size_t done = 0;
  for (const std::string& path : paths) {
    const bool is_typed = path == kStandardInputPath && console.system().is_terminal(kStandardInput);
    if (is_typed) console.write_error("Type or paste puzzles, and end with Ctrl+D.\n");
    InputFile file(console.system(), path);
    PuzzleReader reader([&file] { return file.read_chunk(); }, options, parse_json);
    for (;;) {
      try {
        const std::optional<Game> game = reader.next();
        if (!game) break;
        if (!is_typed) console.show_progress(counted(done++, "puzzle") + " done");
        process(*game);
      } catch (const Error& error) {
        console.report_error((path == kStandardInputPath ? "" : path + ": ") + error.what());
        status = kFailed;
      }
    }
  }
  return status;
}

}  // namespace sudoku::cli
