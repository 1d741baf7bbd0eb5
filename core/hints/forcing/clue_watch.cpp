#include "hints/forcing/clue_watch.hpp"

#include <algorithm>

#include "clues/pruning.hpp"

namespace sudoku {
namespace {

constexpr std::size_t kMostCellsInMixedSum = 4;

}  // namespace

ClueWatch::ClueWatch(const Position& base)
    : base_(base),
      book_(ClueBook::of(base)),
      sums_(book_->sums(base)),
      watchers_(base.layout().cell_count()),
      base_masks_(domains_of(base).masks()),
      domains_(&base.layout()) {
  for (const Requirement& requirement : book_->clues()) {
    if (requirement.is_basic(base.layout())) watched_.push_back(&requirement);
  }
  clue_count_ = static_cast<int>(watched_.size());
  for (const Requirement& sum : *sums_) {
    if (sum.house_sum()->is_distinct || sum.cells().size() <= kMostCellsInMixedSum) watched_.push_back(&sum);
  }
  for (int index = 0; index < std::ssize(watched_); ++index) {
    for (const Cell cell : watched_[index]->cells()) watchers_[cell].push_back(index);
  }
  is_waiting_.resize(watched_.size());
}

void ClueWatch::start(const Trail& trail) {
  for (Queue& queue : queues_) {
    for (const int index : queue.waiting) is_waiting_[index] = 0;
    queue.waiting.clear();
    queue.next = 0;
  }
  masks_ = base_masks_;
  for (const Cell cell : base_.open_cells()) masks_[cell.index()] = mask_of(trail.position().candidates(cell));
}

bool ClueWatch::add_consequences(Trail& trail, int first) {
  for (int at = first; at < trail.size(); ++at) {
    if (trail[at].literal.holds()) continue;
    const auto [cell, digit] = trail[at].literal.candidate();
    masks_[cell.index()] &= ~mask_of(digit);
    // Only a cell that had one candidate to begin with gets here empty.
    if (masks_[cell.index()] == 0) return trail.add({!trail[at].literal, Reason::LastInCell});
    for (const int index : watchers_[cell]) {
      if (std::exchange(is_waiting_[index], 1) == 0) queues_[index < clue_count_ ? 0 : 1].waiting.push_back(index);
    }
  }
  const int known = trail.size();
  for (Queue& queue : queues_) {
    while (queue.next < queue.waiting.size()) {
      const int index = queue.waiting[queue.next++];
      is_waiting_[index] = 0;
      work_ += watched_[index]->pruning_work(base_.layout());
      domains_.reset(masks_);
      const bool can_be_met = narrow(base_.layout(), *watched_[index], domains_);
      if (!(can_be_met ? add_removals(trail, index) : add_denial(trail, index))) return false;
      if (trail.size() > known) return true;
    }
  }
  return true;
}

bool ClueWatch::add_removals(Trail& trail, int index) {
  if (domains_.masks() == masks_) return true;
  std::int16_t siblings = 0;
  for (const Cell cell : base_.open_cells()) {
    for (const Digit digit : DigitSet::from_bits(masks_[cell.index()] & ~domains_[cell])) {
      if (!trail.add({Literal({cell, digit}, false), Reason::Clue, false, {}, index, siblings++})) return false;
    }
  }
  return true;
}

// A requirement that cannot be met denies the latest digit in its cells, or else empties the tightest of them.
bool ClueWatch::add_denial(Trail& trail, int index) {
  const CellSet open = watched_[index]->cell_set() & base_.open_cells();
  for (const Cell cell : base_.open_cells() - open) {
    // Then it is a digit that the requirement must hold which has emptied a cell in its sight.
    if (domains_[cell] == 0) return add_removals(trail, index);
  }
  const auto rank = [&](Cell cell) {
    const DigitSet digits = trail.position().candidates(cell);
    return std::pair(digits.size(), -trail.index_of({{cell, digits.first()}, true}));
  };
  Cell denied = open.first();
  for (const Cell cell : open) denied = rank(cell) < rank(denied) ? cell : denied;
  domains_.reset(masks_);
  domains_.keep(denied, 0);
  return add_removals(trail, index);
}

std::vector<Literal> ClueWatch::needs_of(const Trail& trail, const Fact& fact) const {
  const int known = trail.index_of(fact.literal) - fact.siblings;
  const auto was_known = [&](Literal literal) { return trail.knows(literal) && trail.index_of(literal) < known; };
  std::vector<Literal> needs;
  needs.reserve(2 * kMaxSizeWithClues);
  for (const Cell cell : watched_[fact.cause]->cells()) {
    if (cell == fact.literal.candidate().cell) continue;
    const std::size_t before = needs.size();
    for (const Digit digit : base_.candidates(cell)) {
      if (was_known({{cell, digit}, true})) {
        needs.resize(before);
        needs.emplace_back(Candidate{cell, digit}, true);
        break;
      }
      if (was_known({{cell, digit}, false})) needs.emplace_back(Candidate{cell, digit}, false);
    }
  }
  return needs;
}

bool ClueWatch::rules_out(const Requirement& requirement, const std::vector<Literal>& needs, Candidate candidate) {
  work_ += requirement.pruning_work(base_.layout());
  domains_.reset(base_masks_);
  bool is_possible = domains_.keep(candidate.cell, mask_of(candidate.digit));
  for (const Cell peer : base_.layout().peers(candidate.cell) & requirement.cell_set()) {
    is_possible &= domains_.keep(peer, ~mask_of(candidate.digit));
  }
  for (const Literal need : needs) {
    const unsigned digit = mask_of(need.candidate().digit);
    is_possible &= domains_.keep(need.candidate().cell, need.holds() ? digit : ~digit);
  }
  if (!is_possible) return true;
  // Not by the cells in its sight, which the fact does not cite.
  ClueDomains& within = book_->scratch();
  within.reset(base_masks_);
  for (const Cell cell : requirement.cells()) within.keep(cell, domains_[cell]);
  return !narrow(base_.layout(), requirement, within);
}

std::vector<Literal> ClueWatch::fewest_needs_of(const Trail& trail, const Fact& fact) {
  std::vector<Literal> needs = needs_of(trail, fact);
  std::sort(needs.begin(), needs.end(),
            [&trail](Literal one, Literal other) { return trail.index_of(one) < trail.index_of(other); });
  // The latest go first, as they have the longest chains behind them.
  for (auto at = std::ssize(needs) - 1; at >= 0; --at) {
    const Literal need = needs[at];
    needs.erase(needs.begin() + at);
    if (!rules_out(*watched_[fact.cause], needs, fact.literal.candidate())) needs.insert(needs.begin() + at, need);
  }
  return needs;
}

}  // namespace sudoku
