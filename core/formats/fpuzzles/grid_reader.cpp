#include <algorithm>

#include "formats/fpuzzles/draft.hpp"
#include "formats/readers/regions.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"
#include "values/fields.hpp"

namespace sudoku::fpuzzles {
namespace {

constexpr int kNoRegion = -1;

// Besides the given, these are the setter's own working. They often spell out the solution, so they are not shown.
constexpr std::string_view kWorkingFields[] = {"value",      "given",    "centerPencilMarks", "cornerPencilMarks",
                                               "candidates", "highlight"};

// Cells that allow the same digits share a clue.
void allow_only(const Value& marks, Cell cell, Draft& draft) {
  DigitSet allowed;
  for (const Value& mark : to_list(marks, "givenPencilMarks")) {
    const int number = number_in(&mark).value_or(0);
    if (number < 1 || number > draft.size) return draft.report_clue_text("givenPencilMarks", text_of(&mark));
    allowed.insert(digit_numbered(number));
  }
  if (allowed == DigitSet::first_n(draft.size)) return;
  std::vector<Digit> digits;
  for (const Digit digit : allowed) digits.push_back(digit);
  for (Clue& clue : draft.clues) {
    if (clue.kind == ClueKind::AllowedDigits && clue.digits == digits) return clue.cells.push_back(cell);
  }
  draft.clues.push_back({.kind = ClueKind::AllowedDigits, .cells = {cell}, .digits = digits});
}

void read_given(const Value& square, Cell cell, Draft& draft) {
  const Value* given = square.find("given");
  const Value* value = square.find("value");
  if (given == nullptr || !is_set(*given) || text_of(value).empty()) return;
  const int number = number_in(value).value_or(0);
  if (number < 1 || number > draft.size) return draft.report_clue_text("given", text_of(value));
  draft.record.game.puzzle.givens.set(cell, digit_numbered(number));
}

void read_square(const Value& square, Cell cell, int& region, Draft& draft) {
  read_given(require_object(square, "each cell of grid"), cell, draft);
  for (const auto& [name, value] : *square.get<Value::Object>()) {
    if (name == "region") {
      region = number_in(&value).value_or(kNoRegion);
    } else if (!is_set(value) || std::count(std::begin(kWorkingFields), std::end(kWorkingFields), name) > 0) {
      continue;
    } else if (name == "givenPencilMarks") {
      if (!draft.record.game.puzzle.givens.filled(cell)) allow_only(value, cell, draft);
    } else if (name == "parity" && (text_of(&value) == "Odd" || text_of(&value) == "Even")) {
      // As early versions wrote it.
      draft.clues.push_back({text_of(&value) == "Odd" ? ClueKind::Odd : ClueKind::Even, {cell}});
    } else if (name == "c" || name == "cArray") {
      if (text_of(&value) != "0" && lower_case(text_of(&value)) != "#ffffff") draft.report(Unread::Colours);
    } else {
      draft.report_unknown_key("grid." + name);
    }
  }
}

bool lies_in_one_line(const std::vector<int>& cells, int size) {
  return cells.front() / size == cells.back() / size ||
         std::all_of(cells.begin(), cells.end(), [&](int cell) { return cell % size == cells.front() % size; });
}

// Regions that do not tile the board are no boxes, but their digits still differ.
LayoutPtr board_of_regions(const std::vector<int>& labels, Draft& draft) {
  const int size = draft.size;
  std::vector<std::vector<int>> regions = regions_of(labels);
  std::erase_if(regions, [&](const std::vector<int>& cells) { return labels[cells.front()] == kNoRegion; });
  // Setters hide the boxes by putting the whole board in one region.
  if (regions.size() == 1 && regions.front().size() == labels.size()) regions.clear();
  for (const std::vector<int>& cells : regions) {
    if (std::ssize(cells) > size) throw Error(coded<"fpuzzles-region">(labels[cells.front()] + 1, cells.size(), size));
  }
  const auto adds_nothing = [size](const std::vector<int>& cells) { return lies_in_one_line(cells, size); };
  LayoutPtr latin = Layout::make({1, size});
  if (std::all_of(regions.begin(), regions.end(), adds_nothing)) return latin;
  if (std::ssize(regions) == size && std::count(labels.begin(), labels.end(), kNoRegion) == 0) {
    return with_houses(*latin, regions);
  }
  for (const std::vector<int>& cells : regions) {
    if (!adds_nothing(cells)) draft.clues.push_back({ClueKind::ExtraRegion, cells_at(cells)});
  }
  return latin;
}

const Value::List& one_per_line(const Value& list, int size) {
  const Value::List& items = to_list(list, "grid");
  if (std::ssize(items) != size) throw Error(coded<"fpuzzles-grid">(size));
  return items;
}

}  // namespace

void read_grid(const Value& rows, Draft& draft) {
  const int size = draft.size;
  Puzzle& puzzle = draft.record.game.puzzle;
  puzzle.givens = Grid(size * size);
  std::vector<int> regions;
  for (const Value& row : one_per_line(rows, size)) {
    for (const Value& square : one_per_line(row, size)) {
      const Cell cell(static_cast<int>(regions.size()));
      regions.push_back(usual_region(cell, size));
      read_square(square, cell, regions.back(), draft);
    }
  }
  puzzle.layout = board_of_regions(regions, draft);
}

}  // namespace sudoku::fpuzzles
