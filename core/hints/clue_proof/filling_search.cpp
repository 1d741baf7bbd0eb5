#include "hints/clue_proof/filling_search.hpp"

#include <algorithm>
#include <array>

#include "clues/constraint.hpp"

namespace sudoku {
namespace {

constexpr int kOutOfReach = 1'000'000;
constexpr int kWorkPerCellTried = 12;

// Digits that all differ. Going up through them, each goes to a cell that is waiting for one, and a cell waits from its
// lowest candidate on; no filling totals less. Going down gives the most.
TotalRange reach_of_unlike(const std::vector<int>& places, const DigitSet* digits) {
  DigitSet any;
  std::array<int, kMaxSizeWithClues> lowest_at{};
  std::array<int, kMaxSizeWithClues> highest_at{};
  for (const int place : places) {
    if (digits[place].empty()) return {kOutOfReach, -kOutOfReach};
    any |= digits[place];
    ++lowest_at[digits[place].first().index()];
    ++highest_at[digits[place].last().index()];
  }
  const auto deal = [any](const auto& starts, bool upwards) {
    int total = 0;
    int waiting = 0;
    for (DigitSet left = any; left.any();) {
      const Digit digit = upwards ? left.first() : left.last();
      left.erase(digit);
      waiting += starts[digit.index()];
      if (waiting == 0) continue;
      --waiting;
      total += number_of(digit);
    }
    // A cell that is still waiting shows that there is no filling, so that any bound holds.
    return waiting == 0 ? total : (upwards ? kOutOfReach : -kOutOfReach);
  };
  return {deal(lowest_at, true), deal(highest_at, false)};
}

}  // namespace

int FillingSearch::place_of(Cell cell) {
  for (int place = 0; place < std::ssize(unknowns_); ++place) {
    if (unknowns_[place].cell == cell) return place;
  }
  unknowns_.push_back({cell});
  digits_.push_back(position_.candidates(cell));
  return static_cast<int>(unknowns_.size()) - 1;
}

void FillingSearch::require_cell(Cell cell, DigitSet digits) {
  const int place = place_of(cell);
  digits_[place] &= digits;
}

void FillingSearch::require_total(const std::vector<Cell>& added, const std::vector<Cell>& subtracted,
                                  TotalRange range) {
  totals_.push_back({in_unlike_groups(added), in_unlike_groups(subtracted), range});
}

std::vector<FillingSearch::Unlike> FillingSearch::in_unlike_groups(const std::vector<Cell>& cells) {
  std::vector<Unlike> groups;
  for (const Cell cell : cells) {
    const auto sees = [&](int place) {
      return unknowns_[place].cell != cell && position_.layout().sees(unknowns_[place].cell, cell);
    };
    const auto sees_all = [&sees](const Unlike& group) { return std::all_of(group.begin(), group.end(), sees); };
    const auto group = std::find_if(groups.begin(), groups.end(), sees_all);
    (group == groups.end() ? groups.emplace_back() : *group).push_back(place_of(cell));
  }
  return groups;
}

void FillingSearch::require(const Part& part) {
  for (const Cell cell : part.cells) require_cell(cell);
  if (part.clue) require_clue(*part.clue);
  if (part.sum) require_total(part.sum->added, part.sum->subtracted, {part.sum->total, part.sum->total});
}

void FillingSearch::require(const Premise& premise) {
  if (premise.kind == Premise::Kind::InCell) require_cell(premise.cell);
  if (premise.kind != Premise::Kind::InHouse) return;
  for_each_alternative(position_, premise, [this](Candidate candidate) { require_cell(candidate.cell); });
  houses_.push_back(premise);
}

void FillingSearch::forbid(const std::vector<Cell>& cells, const std::vector<Digit>& digits) {
  std::vector<Candidate>& way = forbidden_.emplace_back();
  for (std::size_t at = 0; at < cells.size(); ++at) way.push_back({cells[at], digits[at]});
}

bool FillingSearch::has_filling() {
  const std::size_t count = unknowns_.size();
  for (Unknown& unknown : unknowns_) {
    unknown.constraints.clear();
    for (const int clue : clues_) {
      for (const ConstraintPtr& constraint : constraints_of(position_.clues(), clue)) {
        const std::span<const Cell> cells = constraint->cells();
        if (std::count(cells.begin(), cells.end(), unknown.cell) > 0) unknown.constraints.push_back(constraint.get());
      }
    }
  }
  if (std::count(digits_.begin(), digits_.end(), DigitSet()) > 0) return false;
  // A row of digits for each depth of the search.
  std::vector<DigitSet> rows(count * (count + 1));
  std::copy(digits_.begin(), digits_.end(), rows.begin());
  return fill(rows.data());
}

bool FillingSearch::is_within_reach(const Total& total, const DigitSet* digits) {
  TotalRange reach{0, 0};
  for (const Unlike& group : total.added) {
    const TotalRange own = reach_of_unlike(group, digits);
    reach = {reach.low + own.low, reach.high + own.high};
  }
  for (const Unlike& group : total.subtracted) {
    const TotalRange own = reach_of_unlike(group, digits);
    reach = {reach.low - own.high, reach.high - own.low};
  }
  return reach.low <= total.range.high && total.range.low <= reach.high;
}

bool FillingSearch::has_place(const Premise& premise, const DigitSet* digits) const {
  const CellSet& house = position_.layout().cell_set(premise.house);
  for (std::size_t place = 0; place < unknowns_.size(); ++place) {
    if (house.contains(unknowns_[place].cell) && digits[place].contains(premise.digit)) return true;
  }
  return false;
}

// Takes from the blank cells what the digit just tried leaves them no more. False if one is left with nothing.
bool FillingSearch::rule_out_around(int chosen, DigitSet* digits) {
  const Unknown& filled = unknowns_[chosen];
  const auto allows = [this](const Constraint* constraint) {
    const auto cells = std::ssize(constraint->cells());
    budget_.spend(cells * cells);
    return constraint->allows(grid_);
  };
  if (!std::all_of(filled.constraints.begin(), filled.constraints.end(), allows)) return false;
  for (std::size_t place = 0; place < unknowns_.size(); ++place) {
    Unknown& blank = unknowns_[place];
    if (grid_.filled(blank.cell)) continue;
    if (position_.layout().sees(filled.cell, blank.cell)) digits[place] -= digits[chosen];
    for (const Constraint* constraint : blank.constraints) {
      if (constraint->cells().size() != 2 ||
          std::count(filled.constraints.begin(), filled.constraints.end(), constraint) == 0) {
        continue;
      }
      for (const Digit digit : DigitSet(digits[place])) {
        grid_.set(blank.cell, digit);
        if (!allows(constraint)) digits[place].erase(digit);
      }
      grid_.clear(blank.cell);
    }
    if (digits[place].empty()) {
      ++blank.failures;
      return false;
    }
  }
  return true;
}

bool FillingSearch::fill(DigitSet* digits) {
  const int count = static_cast<int>(unknowns_.size());
  if (!budget_.spend(std::int64_t{kWorkPerCellTried} * count)) return true;
  for (const Total& total : totals_) {
    if (!is_within_reach(total, digits)) return false;
  }
  for (const Premise& premise : houses_) {
    if (!has_place(premise, digits)) return false;
  }
  for (const std::vector<Candidate>& way : forbidden_) {
    if (std::all_of(way.begin(), way.end(), [this](Candidate each) { return grid_.holds(each); })) return false;
  }

  int next = -1;
  for (int place = 0; place < count; ++place) {
    if (grid_.filled(unknowns_[place].cell)) continue;
    if (next < 0 || std::int64_t{digits[place].size() - 1} * unknowns_[next].failures <
                        std::int64_t{digits[next].size() - 1} * unknowns_[place].failures) {
      next = place;
    }
  }
  if (next < 0) return true;
  bool found = false;
  DigitSet* const deeper = digits + count;
  for (const Digit digit : digits[next]) {
    std::copy_n(digits, count, deeper);
    deeper[next] = {digit};
    grid_.set(unknowns_[next].cell, digit);
    found = rule_out_around(next, deeper) && fill(deeper);
    if (found) break;
  }
  grid_.clear(unknowns_[next].cell);
  if (!found) ++unknowns_[next].failures;
  return found;
}

}  // namespace sudoku
