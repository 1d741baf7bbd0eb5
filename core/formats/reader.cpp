#include "formats/reader.hpp"

#include <utility>

#include "formats/plain/plain_line.hpp"
#include "formats/readers/readers.hpp"
#include "formats/readers/stages.hpp"
#include "text/coded.hpp"

namespace sudoku {
namespace {

Value refuse_json(const std::string& /*text*/) {
  throw Error(coded<"no-json-parser">());
}

void read_some_lines(Reading& reading) {
  for (const auto read :
       {read_unreadable, read_comment, read_json, read_opensudoku, read_hodoku_line, read_fpuzzles_link, read_jsudoku,
        read_link, read_tatham_id, read_latin_square, read_puzzle_line, read_pencil_grid, read_prose}) {
    if (read(reading)) return;
  }
  read_grid(reading);
}

}  // namespace

PuzzleReader::PuzzleReader(ChunkSource source, ReadOptions options, JsonParser parse_json)
    : reading_{LineSource(std::move(source)), BoardMaker(options), parse_json ? std::move(parse_json) : refuse_json} {}

const Record* PuzzleReader::next_record() {
  const bool is_first = std::exchange(is_first_call_, false);
  if (read_plain()) return &plain_;
  if (!find(1)) {
    if (is_first) throw Error(coded<"no-puzzle">());
    return nullptr;
  }
  join_stages();
  Finding finding = std::move(reading_.found.front());
  reading_.found.pop_front();
  if (!finding.choices.empty()) throw Ambiguity(finding.coded_error, finding.choices);
  if (!finding.error.empty()) throw Error(finding.coded_error);
  current_ = std::move(finding.record);

  const Puzzle& puzzle = current_.game.puzzle;
  const bool opens_fast_path = !plain_.game.puzzle.layout && finding.form == Form::Line &&
                               puzzle.layout->size() == kPlainSize && !reading_.boards.options().alphabet;
  if (opens_fast_path) plain_.game.puzzle = puzzle;
  return &current_;
}

std::optional<Game> PuzzleReader::next() {
  const Record* record = next_record();
  return record == nullptr ? std::nullopt : std::optional(record->game);
}

// Only straight after another line, where there is no title or grid to take into account.
bool PuzzleReader::read_plain() {
  if (!plain_.game.puzzle.layout || !reading_.follows_line || !reading_.found.empty() || !reading_.title.empty())
    return false;
  const std::string_view line = reading_.lines.raw_line(kPlainCells);
  if (line.empty() || !read_plain_line(line, plain_.game.puzzle.givens)) return false;
  reading_.lines.skip_raw_line(kPlainCells);
  reading_.last_had_title = false;
  return true;
}

bool PuzzleReader::find(std::size_t count) {
  while (reading_.found.size() < count) {
    if (reading_.lines.peek() == nullptr) return false;
    read_some_lines(reading_);
  }
  return true;
}

void PuzzleReader::join_stages() {
  const std::optional<Grids> stated_grids = reading_.boards.options().grids;
  if (stated_grids == Grids::Separate) return;
  std::size_t count = 1;
  const auto& found = reading_.found;
  while (count < kMostStages && may_have_later_stage(found[count - 1]) && find(count + 1) &&
         is_later_stage(found[count], found[count - 1])) {
    ++count;
  }
  if (count > 1) merge_stages(reading_.found, count, stated_grids == Grids::Stages);
}

Record read_record(std::string text, ReadOptions options, JsonParser parse_json) {
  PuzzleReader reader([&text] { return std::exchange(text, {}); }, options, std::move(parse_json));
  Record record = *reader.next_record();
  if (reader.next_record() != nullptr) throw Error(coded<"several-puzzles">());
  return record;
}

Game read_game(std::string text, ReadOptions options, JsonParser parse_json) {
  return read_record(std::move(text), options, std::move(parse_json)).game;
}

}  // namespace sudoku
