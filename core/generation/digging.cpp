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

// One try at clearing an orbit. A verdict on it is nothing if the puzzle would be ambiguous or too hard.
struct Removal {
  const Puzzle& before;
  const Puzzle& after;
  const Orbit& orbit;
};

// Only some singles are allowed, so the target must judge. Singles are the quicker proof that the solution is unique.
std::optional<Target::Verdict> verdict_below_singles(const Removal& removal, const Target& target, Budget& budget) {
  const bool unique = solved_by_singles(removal.after) || stays_unique(removal.before, removal.orbit, budget);
  if (!unique) return std::nullopt;
  return target.judge(removal.after, budget);
}

// Singles are the whole test: they prove the solution unique, and the puzzle not too hard.
std::optional<Target::Verdict> verdict_at_singles(const Removal& removal) {
  if (!solved_by_singles(removal.after)) return std::nullopt;
  return Target::Verdict();
}

// The solver turns a removal down soonest. A puzzle that singles solve is still too easy, and is not worth rating.
std::optional<Target::Verdict> verdict_above_singles(const Removal& removal, const Target& target, Budget& budget) {
  if (!stays_unique(removal.before, removal.orbit, budget)) return std::nullopt;
  if (solved_by_singles(removal.after)) return Target::Verdict();
  return target.judge(removal.after, budget);
}

std::optional<Target::Verdict> verdict_on(const Removal& removal, const Target& target, Budget& budget) {
  budget.spend(removal.after.layout->cell_count());
  if (!target.within_singles()) return verdict_above_singles(removal, target, budget);
  if (target.allows_all_singles()) return verdict_at_singles(removal);
  return verdict_below_singles(removal, target, budget);
}

}  // namespace

void dig_out(Dig& dig, const std::vector<const Orbit*>& orbits, const Target& target, Budget& budget) {
  // A puzzle for singles is dug as far as it goes, and judged at the end. A harder one is done as soon as it fits.
  const bool digs_to_the_end = target.within_singles();
  Puzzle trial = dig.puzzle;
  for (const Orbit* orbit : orbits) {
    if (budget.exhausted() || (dig.verdict.fits && !digs_to_the_end)) break;
    trial.givens = dig.puzzle.givens;
    for (const Cell cell : *orbit) trial.givens.clear(cell);
    if (trial.givens.filled_count() < target.fewest_givens()) continue;
    if (const std::optional<Target::Verdict> verdict = verdict_on({dig.puzzle, trial, *orbit}, target, budget)) {
      dig.puzzle.givens = trial.givens;
      dig.verdict = *verdict;
    }
  }
  if (digs_to_the_end) dig.verdict = target.judge(dig.puzzle, budget).value_or(Target::Verdict());
}

}  // namespace sudoku
