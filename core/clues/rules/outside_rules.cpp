#include "clues/compiler.hpp"
#include "clues/constraints/automaton.hpp"
#include "clues/constraints/stretch_sum.hpp"
#include "clues/rule.hpp"

// Clues in the margin. Their cells run from the clue inwards.
namespace sudoku {
namespace {

void compile_little_killer(const Clue& clue, ClueCompiler& out) {
  std::vector<SumTerm> terms;
  terms.reserve(clue.cells.size());
  for (const Cell cell : clue.cells) terms.push_back({cell});
  out.sum(std::move(terms), *clue.value);
}

void compile_sandwich(const Clue& clue, ClueCompiler& out) {
  std::vector<Stretch> ways;
  for (int first = 1; first < out.size(); ++first) {
    for (int count = 0; first + count < out.size(); ++count) {
      ways.push_back({first, count, *clue.value, 1, out.size()});
      ways.push_back({first, count, *clue.value, out.size(), 1});
    }
  }
  out.add<StretchSumConstraint>(clue.cells, ways);
}

void compile_x_sum(const Clue& clue, ClueCompiler& out) {
  std::vector<Stretch> ways;
  for (int x = 1; x <= out.size(); ++x) ways.push_back({1, x - 1, *clue.value - x, x});
  out.add<StretchSumConstraint>(clue.cells, ways);
}

// The state is the tallest digit so far, and how many have been seen.
void compile_skyscraper(const Clue& clue, ClueCompiler& out) {
  static constexpr int kBase = kMaxSizeWithClues + 1;
  const int wanted = *clue.value;
  const auto next = [wanted](int state, int place, int number) -> std::optional<int> {
    const int tallest = state / kBase;
    const int seen = state % kBase;
    if (number > tallest) return seen < wanted ? std::optional(number * kBase + seen + 1) : std::nullopt;
    // Digits in a line differ, so only so many can hide behind the tallest.
    return number < tallest && place < tallest ? std::optional(state) : std::nullopt;
  };
  const auto accepts = [wanted](int state) { return state % kBase == wanted; };
  out.add<AutomatonConstraint>(clue.cells, out.size(), Automaton{next, accepts});
}

constexpr Rule kOutsideRules[] = {
    {ClueKind::LittleKiller, "little-killer", ClueShape::Diagonal, compile_little_killer, {.field = "sum"}},
    {ClueKind::Sandwich, "sandwich", ClueShape::Lane, compile_sandwich, {.field = "sum", .lowest = 0}},
    {ClueKind::XSum, "x-sum", ClueShape::Lane, compile_x_sum, {.field = "sum"}},
    {ClueKind::Skyscraper,
     "skyscraper",
     ClueShape::Lane,
     compile_skyscraper,
     {.field = "value", .is_digit_sized = true}},
};

}  // namespace

std::span<const Rule> outside_rules() {
  return kOutsideRules;
}

}  // namespace sudoku
