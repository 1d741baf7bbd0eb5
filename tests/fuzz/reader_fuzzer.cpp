// Any bytes give records or Errors, the same however they are cut into chunks, and each record reads back from its
// exports. docs/formats.md says how to run this.
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string>
#include <string_view>
#include <vector>

#include "cli/json.hpp"
#include "formats/fpuzzles/lz_string.hpp"
#include "formats/reader.hpp"
#include "formats/writer.hpp"
#include "formats/writers/export.hpp"

namespace sudoku {
namespace {

void require(bool condition, std::string_view promise, std::string_view evidence) {
  if (condition) return;
  std::cerr << "broken: " << promise << "\n" << evidence << "\n";
  std::abort();
}

void check_fpuzzles_export(const Record& record) {
  std::string link;
  try {
    link = export_record(record, parse_export_format("fpuzzles", ""));
    require(read_game(link, {}, cli::parse_json).puzzle.givens == record.game.puzzle.givens, "a link keeps the givens",
            link);
  } catch (const Error& error) {
    require(link.empty(), "a link that was written can be read", link + error.what());
  }
}

void check_exports(const Record& record) {
  if (!record.game.puzzle.clues.empty()) return check_fpuzzles_export(record);
  const auto& [layout, givens] = record.game.puzzle;
  if (layout->has_special_houses() || layout->size() > 16 || clashing_cells(*layout, filled_cells(record.game)).any())
    return;
  for (const char* name : {"line", "grid", "csv", "sdk", "hodoku", "opensudoku", "sudokuwiki", "pencilmarks"}) {
    const ExportInfo& format = parse_export_format(name, "");
    if (format.is_classic_nine_only && layout->box() != BoxShape{3, 3}) continue;
    const std::string text = std::string(format.header) + export_record(record, format) + std::string(format.footer);
    try {
      const Game game = read_game(text, {.box = layout->box(), .alphabet = Alphabet::Standard});
      require(game.puzzle.givens == givens, "an export keeps the givens", text);
    } catch (const Error& error) {
      require(false, "an export can be read", text + error.what());
    }
  }
}

// Small chunks never hold a whole line, so they also keep the reader off its fast path.
std::vector<std::string> outcomes(std::string_view text, std::size_t chunk_size, bool with_exports) {
  PuzzleReader reader(
      [&] {
        const std::string_view chunk = text.substr(0, chunk_size);
        text.remove_prefix(chunk.size());
        return std::string(chunk);
      },
      {}, cli::parse_json);
  std::vector<std::string> found;
  for (;;) {
    try {
      const Record* record = reader.next_record();
      if (record == nullptr) return found;
      if (with_exports && found.empty()) check_exports(*record);
      found.push_back(to_line(*record->game.puzzle.layout, filled_cells(record->game)) + record->title);
    } catch (const Error& error) {
      found.emplace_back(error.what());
    }
  }
}

}  // namespace
}  // namespace sudoku

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  const std::vector<std::string> whole = sudoku::outcomes(text, size, true);
  sudoku::require(!whole.empty(), "every input gets an answer", "");
  sudoku::require(whole == sudoku::outcomes(text, 7, false), "chunks make no difference", "");
  // Changing a packed link only ever breaks it, so JSON is also packed here.
  if (text.starts_with('{')) sudoku::outcomes("fpuz" + sudoku::lz_pack(text), 1 << 16, false);
  return 0;
}
