#include "hints/techniques/finders.hpp"
#include "hints/uniqueness/deadly_pattern.hpp"

namespace sudoku {
namespace {

constexpr UniquenessTypes kBugTypes{Technique::BugPlusOne, Technique::Bug2, Technique::Bug2, Technique::Bug3,
                                    Technique::Bug4};
constexpr int kMostExtraCandidates = 12;

bool every_digit_has_two_places(const Position& position) {
  for (const House house : position.layout().houses()) {
    for (const Digit digit : position.open_digits(house)) {
      if (position.slots(digit, house).size() != 2) return false;
    }
  }
  return true;
}

bool can_be_extra(const Position& position, Candidate candidate) {
  for (const Membership& member : position.layout().memberships(candidate.cell)) {
    if (position.slots(candidate.digit, member.house).size() <= 2) return false;
  }
  return true;
}

// Strikes out candidates of `with_extras` cells until every cell has two, and every digit two places in each house.
bool strip_extra_candidates(Position& position, CellSet with_extras, StepSink& sink) {
  if (with_extras.empty()) return every_digit_has_two_places(position);
  const Cell cell = with_extras.first();
  const DigitSet digits = position.candidates(cell);
  if (digits.size() == 3) with_extras.erase(cell);
  for (const Digit digit : digits) {
    if (!can_be_extra(position, {cell, digit}) || !sink.spend(100)) continue;
    position.eliminate({cell, digit});
    if (strip_extra_candidates(position, with_extras, sink)) return true;
    position.restore({cell, digit});
  }
  return false;
}

}  // namespace

// A bivalue universal grave is a deadly pattern that takes in every open cell.
void find_bug_patterns(const Position& position, StepSink& sink) {
  CellSet with_extras;
  int extras = 0;
  for (const Cell cell : position.open_cells()) {
    const int count = position.candidates(cell).size();
    extras += count - 2;
    if (count < 2 || extras > kMostExtraCandidates) return;
    if (count > 2) with_extras.insert(cell);
  }
  Position stripped = position;
  if (!strip_extra_candidates(stripped, with_extras, sink)) return;
  std::vector<DeadlyCell> cells;
  for (const Cell cell : stripped.open_cells()) cells.push_back({cell, stripped.candidates(cell)});
  DeadlyPattern(position, std::move(cells)).offer_steps(kBugTypes, sink);
}

}  // namespace sudoku
