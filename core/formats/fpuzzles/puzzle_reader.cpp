#include <algorithm>

#include "clues/clues.hpp"
#include "formats/encoding.hpp"
#include "formats/fpuzzles/draft.hpp"
#include "formats/fpuzzles/fpuzzles.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"
#include "values/fields.hpp"

namespace sudoku::fpuzzles {
namespace {

// Read before or after the others, or else the settings of an editor or a solver.
constexpr std::string_view kKeysWithoutClues[] = {"size",
                                                  "grid",
                                                  "title",
                                                  "author",
                                                  "ruleset",
                                                  "solution",
                                                  "negative",
                                                  "disabledlogic",
                                                  "successMessage",
                                                  "truecandidatesoptions",
                                                  "highlightConflicts"};
constexpr std::string_view kDrawingKeys[] = {"line", "circle", "rectangle", "text", "cage"};

bool is_among(std::span<const std::string_view> names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

void read_other_key(const Value::Field& field, Draft& draft) {
  if (!is_set(field.value) || is_among(kKeysWithoutClues, field.name) || is_among(kDrawingKeys, field.name)) return;
  if (field.name == "fogofwar" || field.name == "foglight") return draft.report(Unread::Fog);
  const auto has_name = [&field](const Key& key) { return key.name == field.name; };
  if (std::none_of(std::begin(kKeys), std::end(kKeys), has_name)) draft.report_unknown_key(field.name);
}

void read_negative_rules(const Value& names, Draft& draft) {
  std::vector<std::string> seen;
  for (const Value& item : to_list(names, "negative")) {
    const std::string name = text_of(&item);
    if (name != "xv" && name != "ratio") {
      draft.report_unknown_key("negative." + name);
    } else if (std::find(seen.begin(), seen.end(), name) == seen.end()) {
      seen.push_back(name);
    }
  }
  for (const std::string& name : seen) {
    if (name == "xv") {
      draft.clues.push_back({ClueKind::NegativeXv});
      continue;
    }
    for (const int ratio : ratios_banned_by_negative(draft.clues)) {
      draft.clues.push_back({.kind = ClueKind::NegativeRatio, .value = ratio});
    }
  }
}

void read_drawings(const Value& object, Draft& draft) {
  for (const std::string_view key : kDrawingKeys) {
    const Value* items = object.find(key);
    if (items == nullptr || !is_set(*items)) continue;
    for (const Value& item : to_list(*items, key)) {
      if (key == "cage" && read_cage_note(text_of(item.find("value")), draft)) continue;
      const bool depicts_clue = item.find("fromConstraint") != nullptr || item.find("isNewConstraint") != nullptr;
      if (!depicts_clue || !draft.has_add_on) draft.report(Unread::Drawings);
    }
  }
}

// Both diagonals on a board of boxes are a variant of their own, which every part of the product knows.
void make_diagonal_variant(Draft& draft) {
  LayoutPtr& layout = draft.record.game.puzzle.layout;
  const auto is_diagonal = [](const Clue& clue) {
    return clue.kind == ClueKind::RisingDiagonal || clue.kind == ClueKind::FallingDiagonal;
  };
  if (!layout->is_plain() || std::count_if(draft.clues.begin(), draft.clues.end(), is_diagonal) != 2) return;
  std::erase_if(draft.clues, is_diagonal);
  layout = Layout::make(layout->box(), Variant::Diagonal);
}

// A list of numbers, or a line. Whatever is no digit of the board stays blank.
Grid stored_digits(const Value& stored, int size) {
  std::vector<int> numbers;
  if (const auto* items = stored.get<Value::List>()) {
    for (const Value& item : *items) numbers.push_back(number_in(&item).value_or(0));
  } else {
    for (const char symbol : lower_case(text_of(&stored))) {
      numbers.push_back(is_digit(symbol) ? symbol - '0' : is_lower(symbol) ? symbol - 'a' + 10 : 0);
    }
  }
  Grid grid(size * size);
  for (int cell = 0; cell < std::min<int>(size * size, static_cast<int>(numbers.size())); ++cell) {
    if (numbers[cell] >= 1 && numbers[cell] <= size) grid.set(Cell(cell), digit_numbered(numbers[cell]));
  }
  return grid;
}

// If the setter's solution meets all that was read, then a single solution of what was read can only be the setter's.
void require_solution_to_fit(const Puzzle& puzzle, const Grid& solution) {
  const Layout& layout = *puzzle.layout;
  if (solution.filled_count() < layout.cell_count()) throw Error(coded<"solution-breaks-sudoku">());
  const std::vector<BrokenClue> broken = broken_clues(puzzle.clues, solution);
  if (!broken.empty()) throw Error(coded<"solution-breaks-clue">(name_of(broken.front().kind)));
  if (filled_cells({puzzle, solution}) != solution || clashing_cells(layout, solution).any()) {
    throw Error(coded<"solution-breaks-sudoku">());
  }
}

void confirm_rules(Draft& draft) {
  const Puzzle& puzzle = draft.record.game.puzzle;
  const Grid solution = stored_digits(draft.solution, draft.size);
  // An editor may store the grid as it stood, before anyone solved it.
  const bool is_stored = solution.filled_count() > 0 && solution != puzzle.givens;
  if (is_stored) return require_solution_to_fit(puzzle, solution);
  if (!draft.unread_rule.empty()) throw Error(draft.unread_rule);
  if (!draft.record.rules.empty()) draft.report(Unread::UnconfirmedRules);
}

}  // namespace

bool is_puzzle(const Value& object) {
  return object.find("puzzle") == nullptr && object.find("size") != nullptr && object.find("grid") != nullptr;
}

Record read_puzzle(const Value& object) {
  Draft draft{.size = number_in(object.find("size")).value_or(0)};
  if (draft.size < kLeastSize || draft.size > kMaxSizeWithClues) {
    throw Error(coded<"fpuzzles-size">(kLeastSize, kMaxSizeWithClues, draft.size));
  }
  Record& record = draft.record;
  record.title = to_title(text_of(object.find("title")));
  record.author = to_title(text_of(object.find("author")));
  record.rules = to_paragraphs(text_of(object.find("ruleset")));
  if (const Value* solution = object.find("solution")) draft.solution = *solution;

  read_grid(require_field(object, "grid"), draft);
  for (const Key& key : kKeys) {
    if (const Value* items = object.find(key.name); items != nullptr && is_set(*items)) read_clues(key, *items, draft);
  }
  if (const Value* names = object.find("negative"); names != nullptr && is_set(*names))
    read_negative_rules(*names, draft);
  for (const Value::Field& field : *object.get<Value::Object>()) read_other_key(field, draft);
  read_drawings(object, draft);

  make_diagonal_variant(draft);
  record.game.puzzle = with_clues(std::move(record.game.puzzle), std::move(draft.clues));
  confirm_rules(draft);
  return std::move(record);
}

}  // namespace sudoku::fpuzzles
