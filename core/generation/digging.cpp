#include "generation/digging.hpp"

#include "search/solver.hpp"

namespace sudoku {
namespace {

// A given that takes more guesses than this to judge simply stays. That happens on large boards, far beyond what
// named techniques can solve.
constexpr int kGuessesPerGiven = 200;

// A second solution would have to differ from the first in a cell that is being cleared.
bool stays_unique(Puzzle puzzle, const Orbit& orbit, Budget& budget) {
  const int cells = puzzle.layout->cell_count();
  for (const Cell cell : orbit) {
    const Candidate given{cell, puzzle.givens.digit(cell)};
    puzzle.givens.clear(cell);
    Budget proof(static_cast<std::int64_t>(kGuessesPerGiven) * cells, budget);
    if (!proof.spend(cells) || solve_without(puzzle, given, proof).status != SolveStatus::None) return false;
  }
  return true;
}

std::optional<Target::Verdict> verdict_without(const Puzzle& before, const Puzzle& after, const Orbit& orbit,
                                               const Target& target, Budget& budget) {
  budget.spend(after.layout->cell_count());
  // Singles prove uniqueness too, but where they are not the whole test, the solver turns a trial down sooner.
  if (!target.within_singles() && !stays_unique(before, orbit, budget)) return std::nullopt;
  const bool by_singles = solved_by_singles(after);
  if (by_singles && target.allows_all_singles()) return Target::Verdict();
  if (!by_singles && target.within_singles() && (target.allows_all_singles() || !stays_unique(before, orbit, budget)))
    return std::nullopt;
  return target.judge(after, budget);
}

}  // namespace

void dig_out(Dig& dig, const std::vector<const Orbit*>& orbits, const Target& target, Budget& budget) {
  Puzzle trial = dig.puzzle;
  for (const Orbit* orbit : orbits) {
    if (budget.exhausted() || (dig.verdict.fits && !target.within_singles())) break;
    trial.givens = dig.puzzle.givens;
    for (const Cell cell : *orbit) trial.givens.clear(cell);
    if (trial.givens.filled_count() < target.fewest_givens()) continue;
    if (const std::optional<Target::Verdict> verdict = verdict_without(dig.puzzle, trial, *orbit, target, budget)) {
      dig.puzzle.givens = trial.givens;
      dig.verdict = *verdict;
    }
  }
  if (target.within_singles()) dig.verdict = target.judge(dig.puzzle, budget).value_or(Target::Verdict());
}

}  // namespace sudoku
