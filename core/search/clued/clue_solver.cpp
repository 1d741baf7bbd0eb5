#include "search/clued/clue_solver.hpp"

#include <optional>
#include <vector>

#include "search/clued/propagation.hpp"

namespace sudoku {
namespace {

constexpr int kConflictsInFirstRun = 100;
// Halving the weights now and then lets the search follow where the trouble is at present.
constexpr int kConflictsPerHalving = 1000;
constexpr float kLeastWeight = 0.01F;

class ClueSolver {
 public:
  ClueSolver(const SearchQuery& query, Budget& budget)
      : query_(query),
        layout_(*query.puzzle.layout),
        budget_(budget),
        propagator_(query.puzzle),
        domains_(propagator_.domains()),
        weights_(layout_.cell_count(), 1) {
    // Before any contradiction, the cells of small constraints are the best bet.
    for (const Constraint* constraint : propagator_.constraints()) {
      const auto count = static_cast<float>(constraint->cells().size());
      for (const Cell cell : constraint->cells()) weights_[cell] += 1 / (count * count);
    }
  }

  SolveResult run() {
    if (load_givens() && propagator_.propagate()) search();
    result_.status = query_.status(result_, cut_short_);
    return std::move(result_);
  }

 private:
  struct Guess {
    ClueDomains::Masks before;
    Cell cell;
    DigitMask digit;
  };

  bool load_givens() {
    const Grid& givens = query_.puzzle.givens;
    for (const Cell cell : layout_.cells()) {
      if (givens.filled(cell)) domains_.keep(cell, mask_of(givens.digit(cell)));
    }
    return !query_.banned || domains_.keep(query_.banned->cell, ~mask_of(query_.banned->digit));
  }

  // The one with the most weight, divided by the square of its candidates. Nothing when the grid is full.
  std::optional<Cell> choose_cell() const {
    std::optional<Cell> best;
    float best_weight = -1;
    float best_cost = 1;
    for (const Cell cell : layout_.cells()) {
      if (!has_several(domains_[cell])) continue;
      const int count = count_bits(domains_[cell]);
      const auto cost = static_cast<float>(count * count);
      if (weights_[cell] * best_cost <= best_weight * cost) continue;
      best = cell;
      best_weight = weights_[cell];
      best_cost = cost;
    }
    return best;
  }

  DigitMask choose_digit(Cell cell) const {
    unsigned digits = domains_[cell];
    if (query_.random != nullptr) {
      for (int skipped = query_.random->below(count_bits(digits)); skipped > 0; --skipped) digits &= digits - 1;
    }
    return mask_of_number(lowest_number(digits));
  }

  void record_solution() {
    if (!result_.count_solution()) return;
    Grid& grid = result_.solutions.emplace_back(layout_.cell_count());
    for (const Cell cell : layout_.cells()) grid.set(cell, digit_numbered(lowest_number(domains_[cell])));
  }

  // A contradiction is blamed on the cell, and as much again on the cells where it showed.
  bool try_keeping(Cell cell, unsigned digits) {
    domains_.keep(cell, digits);
    if (propagator_.propagate()) return true;
    weights_[cell] += 1;
    const float share = 1 / static_cast<float>(propagator_.conflict().size());
    for (const Cell each : propagator_.conflict()) weights_[each] += share;
    if (++conflicts_ % kConflictsPerHalving == 0) {
      for (const Cell each : layout_.cells()) weights_[each] = weights_[each] / 2 + kLeastWeight;
    }
    return false;
  }

  // Strikes out the latest guesses until that leaves no contradiction. False when there is none to take back.
  bool backtrack() {
    while (!guesses_.empty()) {
      domains_.reset(guesses_.back().before);
      const Cell cell = guesses_.back().cell;
      const unsigned digit = guesses_.back().digit;
      guesses_.pop_back();
      if (try_keeping(cell, ~digit)) return true;
    }
    return false;
  }

  // Early guesses are made before the weights know anything, so the search starts over after ever longer runs. Once
  // it has a solution it goes on to the end, or it would count that one again.
  void restart_if_due() {
    if (conflicts_ < next_restart_ || result_.found > 0 || guesses_.empty()) return;
    next_restart_ = conflicts_ * 2;
    domains_.reset(guesses_.front().before);
    guesses_.clear();
  }

  void search() {
    while (true) {
      ++result_.nodes;
      restart_if_due();
      if (const std::optional<Cell> cell = choose_cell()) {
        cut_short_ = !budget_.spend(layout_.cell_count() + propagator_.take_work());
        if (cut_short_) return;
        guesses_.push_back({domains_.masks(), *cell, choose_digit(*cell)});
        if (try_keeping(*cell, guesses_.back().digit)) continue;
      } else {
        record_solution();
        if (query_.is_met_by(result_)) return;
      }
      if (!backtrack()) return;
    }
  }

  const SearchQuery& query_;
  const Layout& layout_;
  Budget& budget_;
  CluePropagator propagator_;
  ClueDomains& domains_;
  IdMap<Cell, float> weights_;
  std::vector<Guess> guesses_;
  std::int64_t conflicts_ = 0;
  std::int64_t next_restart_ = kConflictsInFirstRun;
  SolveResult result_;
  bool cut_short_ = false;
};

}  // namespace

SolveResult solve_with_clues(const SearchQuery& query, Budget& budget) {
  return ClueSolver(query, budget).run();
}

}  // namespace sudoku
