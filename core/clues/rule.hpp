#pragma once

#include <span>
#include <string_view>

#include "board/clue.hpp"
#include "board/layout.hpp"

namespace sudoku {

class ClueCompiler;

// Which fields a clue has, and how its cells must lie.
enum class ClueShape {
  Global,           // No cells.
  Cells,            // Any cells, each once.
  CellsWithDigits,  // The same, with `digits`.
  Group,            // Cells that hold different digits, so no more than there are digits.
  Edge,             // Two cells that share a side.
  Corner,           // Up to four cells around a point, with `digits`.
  Clone,            // `cells` and `copy`.
  Line,             // Two cells or more in order. It may cross or close on itself.
  Arrow,            // A bulb, and `lines`.
  Lane,             // A whole row or column, from either end.
  Diagonal,         // A whole diagonal, from either end, with `direction`.
};

enum class BoardNeed { Nothing, Regions, SquareBoxes };

// What `Clue::value` is to a rule.
struct RuleValue {
  std::string_view field = {};  // Its name in JSON; empty if the rule has no value.
  int lowest = 1;
  bool is_digit_sized = false;  // At most the highest digit.
  bool is_optional = false;
  int (*by_default)(int size) = nullptr;
};

inline constexpr int kHighestClueValue = 9999;

// The declaration of a kind of clue. Validation, JSON, solving and checking all follow from it.
struct Rule {
  ClueKind kind;
  std::string_view name;
  ClueShape shape;
  void (*compile)(const Clue& clue, ClueCompiler& out);
  RuleValue value = {};
  BoardNeed needs = BoardNeed::Nothing;
};

// In the order of ClueKind.
std::span<const Rule> all_rules();
const Rule& rule_of(ClueKind kind);

// The declarations, from clues/rules/.
std::span<const Rule> cell_rules();
std::span<const Rule> edge_rules();
std::span<const Rule> line_rules();
std::span<const Rule> outside_rules();
std::span<const Rule> global_rules();

}  // namespace sudoku
