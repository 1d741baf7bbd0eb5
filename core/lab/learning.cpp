#include "lab/learning.hpp"

#include <algorithm>
#include <string>

#include "board/error.hpp"
#include "search/clause_learning.hpp"

namespace sudoku::lab {
namespace {

using learning::Lit;

// Enough for a blank 25×25, and within the solver's own limit on stored clauses.
constexpr std::int64_t kMostPairs = 1'000'000;

void require_room(const Puzzle& puzzle, Encoding encoding) {
  const ExactCover cover = exact_cover_of(puzzle).value_or(ExactCover());
  std::int64_t pairs = 0;
  for (int group = 0; group < std::ssize(cover.groups); ++group) {
    const std::int64_t size = std::ssize(cover.groups[group]);
    if (cover.states_at_most_one(group, encoding)) pairs += size * (size - 1) / 2;
  }
  if (pairs <= kMostPairs) return;
  throw Error("the encoding has " + std::to_string(pairs) + " pairwise clauses, and the limit is " +
              std::to_string(kMostPairs) + "; clause-learning needs none");
}

// `after_conflict` says that a learnt clause, not a choice, led to the round.
Frame frame_of(const Puzzle& puzzle, const LearningRound& round, bool after_conflict) {
  const auto candidate_of = [&round](Lit literal) { return round.cover.candidates[learning::variable_of(literal)]; };
  Frame frame{.kind = after_conflict ? FrameKind::Learn : FrameKind::Start, .depth = round.state.level()};
  if (!after_conflict && frame.depth > 0) {
    frame.kind = FrameKind::Try;
    frame.choice = candidate_of(round.fresh.front());
  }
  if (std::ssize(round.state.trail()) == round.state.variable_count()) frame.kind = FrameKind::Solution;
  if (round.conflict) {
    frame.kind = FrameKind::Fail;
    for (const Lit literal : *round.conflict) frame.faults.insert(candidate_of(literal).cell);
  }

  for (const Cell cell : puzzle.layout->cells()) frame.changes.push_back({cell, puzzle.givens.number(cell)});
  for (int variable = 0; variable < round.state.variable_count(); ++variable) {
    const auto [cell, digit] = round.cover.candidates[variable];
    CellState& state = frame.changes[cell.index()];
    if (round.state.is_true(learning::positive(variable))) state = {cell, number_of(digit)};
    if (round.state.is_open(variable) && state.number == 0) state.candidates.insert(digit);
  }
  return frame;
}

}  // namespace

Outcome watch_learning(const SearchQuery& query, std::optional<Encoding> encoding, Budget& budget, Recorder& recorder) {
  if (encoding) require_room(query.puzzle, *encoding);
  Outcome outcome;
  bool is_first = true;
  bool after_conflict = false;
  const auto observe = [&](const LearningRound& round) {
    if (!std::exchange(is_first, false) && round.fresh.empty()) return;
    outcome.removals += std::count_if(round.fresh.begin(), round.fresh.end(), learning::is_negative);
    if (round.conflict) ++outcome.failures;
    recorder.record([&] { return frame_of(query.puzzle, round, after_conflict); });
    // A solution is followed by the clause that denies it.
    after_conflict = round.conflict || std::ssize(round.state.trail()) == round.state.variable_count();
  };
  outcome.result = solve_by_learning_with(query, {encoding, observe}, budget);
  return outcome;
}

}  // namespace sudoku::lab
