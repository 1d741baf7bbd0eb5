#include <algorithm>
#include <cstdlib>
#include <functional>

#include "clues/compiler.hpp"
#include "clues/constraints/automaton.hpp"
#include "clues/constraints/combination.hpp"
#include "clues/rule.hpp"

namespace sudoku {
namespace {

// Every two cells that are `distance` apart along the line.
template <class Holds>
void pair_along(const Clue& clue, std::size_t distance, const Holds& holds, ClueCompiler& out) {
  const PairTable table = pair_table(out.size(), holds);
  for (std::size_t at = distance; at < clue.cells.size(); ++at) {
    out.pair(clue.cells[at - distance], clue.cells[at], table);
  }
}

void compile_thermometer(const Clue& clue, ClueCompiler& out) {
  out.distinct(clue.cells);
  pair_along(clue, 1, std::less(), out);
}

void compile_arrow(const Clue& clue, ClueCompiler& out) {
  for (const std::vector<Cell>& line : clue.lines) {
    std::vector<SumTerm> terms;
    for (const Cell cell : clue.cells) {
      for (SumTerm& earlier : terms) earlier.weight *= 10;
      terms.push_back({cell, -1});
    }
    for (const Cell cell : std::span(line).subspan(1)) terms.push_back({cell, 1});
    out.sum(std::move(terms), 0);
  }
}

void compile_whisper(const Clue& clue, ClueCompiler& out) {
  const auto are_far_apart = [&clue](int one, int other) { return std::abs(one - other) >= *clue.value; };
  pair_along(clue, 1, are_far_apart, out);
}

void compile_renban(const Clue& clue, ClueCompiler& out) {
  const std::vector<Cell> cells = without_repeats(clue.cells);
  const int length = static_cast<int>(cells.size());
  std::vector<DigitMask> runs;
  for (int below = 0; below + length <= out.size(); ++below) runs.push_back(mask_up_to(length) << below);
  out.distinct(cells);
  out.add<CombinationConstraint>(cells, std::move(runs));
}

void compile_nabner(const Clue& clue, ClueCompiler& out) {
  const std::vector<Cell> cells = without_repeats(clue.cells);
  std::vector<DigitMask> spread;
  for (unsigned digits = 1; digits <= mask_up_to(out.size()); ++digits) {
    if ((digits & digits >> 1) == 0 && count_bits(digits) == std::ssize(cells)) spread.push_back(digits);
  }
  out.distinct(cells);
  out.add<CombinationConstraint>(cells, std::move(spread));
}

void compile_palindrome(const Clue& clue, ClueCompiler& out) {
  const PairTable equal = pair_table(out.size(), std::equal_to());
  const std::size_t length = clue.cells.size();
  for (std::size_t at = 0; at < length / 2; ++at) out.pair(clue.cells[at], clue.cells[length - 1 - at], equal);
}

// The automaton reads the two ends first, and then remembers them in order.
void compile_between_line(const Clue& clue, ClueCompiler& out) {
  std::vector<Cell> cells = without_repeats(std::span(clue.cells).subspan(1, clue.cells.size() - 2));
  cells.insert(cells.begin(), {clue.cells.front(), clue.cells.back()});
  const auto next = [](int ends, int place, int number) -> std::optional<int> {
    constexpr int kBase = kMaxSizeWithClues + 1;
    if (place == 0) return number;
    if (place == 1) return std::min(ends, number) * kBase + std::max(ends, number);
    return ends / kBase < number && number < ends % kBase ? std::optional(ends) : std::nullopt;
  };
  out.add<AutomatonConstraint>(std::move(cells), out.size(), Automaton{next});
}

void compile_region_sum_line(const Clue& clue, ClueCompiler& out) {
  const auto region = [&out](Cell cell) { return region_of(out.board(), cell); };
  const bool is_loop = clue.cells.front() == clue.cells.back();
  std::vector<std::vector<Cell>> visits;
  for (const Cell cell : std::span(clue.cells).subspan(is_loop ? 1 : 0)) {
    if (visits.empty() || region(visits.back().back()) != region(cell)) visits.emplace_back();
    visits.back().push_back(cell);
  }
  if (is_loop && visits.size() > 1 && region(visits.front().front()) == region(visits.back().back())) {
    visits.front().insert(visits.front().end(), visits.back().begin(), visits.back().end());
    visits.pop_back();
  }
  out.equal_sums(visits);
}

// Any three cells in a row have one digit of each class. So the classes repeat, which is stated too, for pruning.
template <class ClassOf>
void cycle_three_classes(const Clue& clue, const ClassOf& class_of, ClueCompiler& out) {
  for (const std::size_t distance : {1, 2, 3}) {
    const auto holds = [&](int one, int other) { return (class_of(one) == class_of(other)) == (distance == 3); };
    pair_along(clue, distance, holds, out);
  }
}

// There are as many low digits as high ones, and as near a third as can be.
void compile_entropic_line(const Clue& clue, ClueCompiler& out) {
  const int size = out.size();
  const int outer = (size + 1) / 3;
  const auto band = [=](int number) { return (number > outer ? 1 : 0) + (number > size - outer ? 1 : 0); };
  cycle_three_classes(clue, band, out);
}

void compile_modular_line(const Clue& clue, ClueCompiler& out) {
  const auto remainder = [](int number) { return number % 3; };
  cycle_three_classes(clue, remainder, out);
}

void compile_zipper_line(const Clue& clue, ClueCompiler& out) {
  const std::size_t length = clue.cells.size();
  std::vector<std::vector<Cell>> groups;
  for (std::size_t at = 0; at < length / 2; ++at) groups.push_back({clue.cells[at], clue.cells[length - 1 - at]});
  if (length % 2 == 1) groups.push_back({clue.cells[length / 2]});
  out.equal_sums(groups);
}

constexpr RuleValue kGap{
    .field = "value", .is_digit_sized = true, .by_default = [](int size) { return (size + 1) / 2; }};

constexpr Rule kLineRules[] = {
    {ClueKind::Thermometer, "thermometer", ClueShape::Line, compile_thermometer},
    {ClueKind::Arrow, "arrow", ClueShape::Arrow, compile_arrow},
    {ClueKind::Whisper, "whisper", ClueShape::Line, compile_whisper, kGap},
    {ClueKind::Renban, "renban", ClueShape::Line, compile_renban},
    {ClueKind::Palindrome, "palindrome", ClueShape::Line, compile_palindrome},
    {ClueKind::BetweenLine, "between-line", ClueShape::Line, compile_between_line},
    {ClueKind::RegionSumLine, "region-sum-line", ClueShape::Line, compile_region_sum_line, {}, BoardNeed::Regions},
    {ClueKind::EntropicLine, "entropic-line", ClueShape::Line, compile_entropic_line},
    {ClueKind::ModularLine, "modular-line", ClueShape::Line, compile_modular_line},
    {ClueKind::ZipperLine, "zipper-line", ClueShape::Line, compile_zipper_line},
    {ClueKind::NabnerLine, "nabner-line", ClueShape::Line, compile_nabner},
};

}  // namespace

std::span<const Rule> line_rules() {
  return kLineRules;
}

}  // namespace sudoku
