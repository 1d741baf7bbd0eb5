#include "collection.hpp"

#include <utility>

#include "bridge/failure.hpp"
#include "formats/game_value.hpp"

namespace sudoku::wasm {
namespace {

// Bounds the memory of the result, whatever the size of its boards.
constexpr int kMostCells = 2'000'000;

}  // namespace

Value read_collection(PuzzleReader& reader, std::size_t limit) {
  Value::List records;
  LayoutPtr last_layout;
  int cells = 0;
  bool truncated = false;
  while (!truncated) {
    truncated = records.size() == limit || cells > kMostCells;
    try {
      const Record* record = reader.next_record();
      if (record == nullptr) {
        truncated = false;
        break;
      }
      const LayoutPtr& layout = record->game.puzzle.layout;
      const bool is_new_layout = std::exchange(last_layout, layout) != layout;
      cells += layout->cell_count() * (is_new_layout ? 4 : 1);
      records.push_back(to_value(*record, is_new_layout ? Houses::Listed : Houses::LeftOut));
    } catch (const Ambiguity& ambiguity) {
      records.push_back(failure_value(ambiguity.coded_message(), ambiguity.choices()));
    } catch (const Error& error) {
      records.push_back(failure_value(error.coded_message()));
    }
  }
  if (truncated) records.pop_back();
  Value collection = Value::object();
  collection.add("records", std::move(records));
  collection.add("truncated", truncated);
  return collection;
}

}  // namespace sudoku::wasm
