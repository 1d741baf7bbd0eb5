#include "clues/pruning.hpp"

#include <array>
#include <optional>

namespace sudoku {
namespace {

// Searches the cells of some constraints, and no others, for ways to meet them.
class SupportSearch {
 public:
  SupportSearch(const Position& position, std::span<const ConstraintPtr> constraints, Budget& budget)
      : position_(position), constraints_(constraints), budget_(budget), domains_(domains_of(position)) {
    for (const ConstraintPtr& constraint : constraints) {
      for (const Cell cell : constraint->cells()) cells_.insert(cell);
    }
  }

  std::vector<Candidate> unsupported() {
    const bool is_possible = settle_singles() && propagate();
    const ClueDomains::Masks start = domains_.masks();
    std::vector<Candidate> found;
    for (const Cell cell : cells_) {
      for (const Digit digit : position_.candidates(cell)) {
        if ((supported_[cell.index()] & mask_of(digit)) != 0) continue;
        domains_.reset(start);
        if (is_possible && domains_.keep(cell, mask_of(digit)) && complete()) continue;
        if (budget_.exhausted()) return found;
        found.push_back({cell, digit});
      }
    }
    return found;
  }

 private:
  // False if the cell is empty, or if its one digit empties a peer.
  bool settle(Cell cell) {
    if (has_several(domains_[cell])) return true;
    for (const Cell peer : position_.layout().peers(cell) & cells_) {
      if (!domains_.keep(peer, ~domains_[cell])) return false;
    }
    return domains_[cell] != 0;
  }

  bool settle_singles() {
    for (const Cell cell : cells_) {
      if (!settle(cell)) return false;
    }
    return true;
  }

  bool propagate() {
    do {
      while (domains_.has_changes()) {
        if (!settle(domains_.take_change())) return false;
      }
      for (const ConstraintPtr& constraint : constraints_) {
        budget_.spend(std::ssize(constraint->cells()));
        if (!constraint->prune(domains_)) return false;
      }
    } while (domains_.has_changes());
    return true;
  }

  // Every digit of the way that it finds is supported.
  bool complete() {
    if (budget_.exhausted() || !propagate()) return false;
    std::optional<Cell> tightest;
    for (const Cell cell : cells_) {
      if (!has_several(domains_[cell])) continue;
      if (!tightest || count_bits(domains_[cell]) < count_bits(domains_[*tightest])) tightest = cell;
    }
    if (!tightest) {
      for (const Cell cell : cells_) supported_[cell.index()] |= domains_[cell];
      return true;
    }
    const ClueDomains::Masks before = domains_.masks();
    for (const Digit digit : DigitSet::from_bits(domains_[*tightest])) {
      domains_.reset(before);
      domains_.keep(*tightest, mask_of(digit));
      if (complete()) return true;
    }
    return false;
  }

  const Position& position_;
  std::span<const ConstraintPtr> constraints_;
  Budget& budget_;
  ClueDomains domains_;
  CellSet cells_;
  ClueDomains::Masks supported_{};
};

// Finds a digit for one cell, moving earlier cells on to other digits where it must.
bool deal_to(const Position& position, Cell cell, DigitSet& untried,
             std::array<std::optional<Cell>, kMaxSizeWithClues>& holders) {
  for (const Digit digit : position.domain(cell)) {
    if (!untried.contains(digit)) continue;
    untried.erase(digit);
    std::optional<Cell>& holder = holders[digit.index()];
    if (holder && !deal_to(position, *holder, untried, holders)) continue;
    holder = cell;
    return true;
  }
  return false;
}

}  // namespace

ClueDomains domains_of(const Position& position) {
  ClueDomains::Masks masks{};
  for (const Cell cell : position.layout().cells()) masks[cell.index()] = mask_of(position.domain(cell));
  ClueDomains domains;
  domains.reset(masks);
  return domains;
}

std::vector<Candidate> unsupported_candidates(const Position& position, std::span<const ConstraintPtr> constraints,
                                              Budget& budget) {
  return SupportSearch(position, constraints, budget).unsupported();
}

bool combination_fits(const Position& position, std::span<const Cell> cells, DigitSet digits) {
  std::array<std::optional<Cell>, kMaxSizeWithClues> holders;
  for (const Cell cell : cells) {
    DigitSet untried = digits;
    if (!deal_to(position, cell, untried, holders)) return false;
  }
  return true;
}

std::vector<DigitSet> remaining_combinations(const Position& position, const CombinationConstraint& constraint) {
  std::vector<DigitSet> remaining;
  for (const DigitMask combination : constraint.combinations()) {
    const DigitSet digits = DigitSet::from_bits(combination);
    if (combination_fits(position, constraint.cells(), digits)) remaining.push_back(digits);
  }
  return remaining;
}

}  // namespace sudoku
