#include "hints/uniqueness/deadly_pattern.hpp"

#include <algorithm>
#include <utility>

#include "clues/clues.hpp"
#include "hints/catalogue.hpp"

namespace sudoku {
namespace {

constexpr int kLargestSubset = 7;

}  // namespace

DeadlyPattern::DeadlyPattern(const Position& position, std::vector<DeadlyCell> cells, int surcharge)
    : position_(position), cells_(std::move(cells)), surcharge_(surcharge) {
  for (const auto& [cell, digits] : cells_) {
    const DigitSet extras = position.candidates(cell) - digits;
    (extras.any() ? roof_ : floor_).insert(cell);
    pattern_digits_ |= digits;
    extra_digits_ |= extras;
  }
}

DigitSet DeadlyPattern::own_digits(Cell cell) const {
  return std::find_if(cells_.begin(), cells_.end(), [cell](const DeadlyCell& own) { return own.cell == cell; })->digits;
}

bool DeadlyPattern::touches_a_clue() const {
  return !position_.clues().empty() && (floor_ | roof_).intersects(cells_under_clues(position_.clues()));
}

Step DeadlyPattern::step(Technique technique) const {
  const bool one_pair = pattern_digits_.size() == 2;
  Step step(technique, one_pair ? pattern_digits_ : extra_digits_);
  step.rating = step.rating + surcharge_;
  step.deadly_pattern = cells_;
  step.rely_on((floor_ | roof_) & position_.open_cells());
  step.groups = {{GroupRole::Floor, floor_, pattern_digits_}, {GroupRole::Roof, roof_, extra_digits_}};
  return step;
}

bool DeadlyPattern::confines(House house, Digit digit) const {
  const CellSet places = position_.places(digit, house);
  return places.any() && places.within(floor_ | roof_);
}

void DeadlyPattern::offer_steps(const UniquenessTypes& types, StepSink& sink) const {
  const Layout& layout = position_.layout();
  if (roof_.empty() || touches_a_clue()) return;
  if (roof_.size() == 1) {
    if (!sink.wants(types.one_roof)) return;
    Step only_roof = step(types.one_roof);
    only_roof.eliminate(position_, roof_.first(), own_digits(roof_.first()));
    sink.offer(std::move(only_roof));
    return;
  }

  if (extra_digits_.single()) {
    const CellSet targets = layout.common_peers(roof_) & position_.places(extra_digits_.first());
    if (targets.any()) {
      Step one_extra = step(layout.house_holding(roof_) ? types.one_extra_digit : types.one_extra_digit_spread);
      one_extra.eliminate(position_, targets, extra_digits_.first());
      one_extra.complexity = 1;
      sink.offer(std::move(one_extra));
    }
  }
  for (const Membership& member : layout.memberships(roof_.first())) {
    if (!roof_.within(layout.cell_set(member.house))) continue;
    if (types.subset && sink.wants(*types.subset) && !extra_digits_.single()) offer_subsets(types, member.house, sink);
    if (types.confined && sink.wants(*types.confined)) offer_confined(*types.confined, member.house, sink);
  }
}

// The roof acts as one cell that holds the extra digits, and makes a naked subset with others of its house.
void DeadlyPattern::offer_subsets(const UniquenessTypes& types, House house, StepSink& sink) const {
  const Layout& layout = position_.layout();
  const int open = position_.open_slots(house).size();
  const auto digits_at = [&](Slot slot) { return position_.candidates(layout.cell_in(house, slot)); };
  SlotSet pool;
  for (const Slot slot : position_.open_slots(house)) {
    if (!roof_.contains(layout.cell_in(house, slot))) pool.insert(slot);
  }

  const auto offer = [&](SlotSet slots, DigitSet digits) {
    const int size = slots.size() + 1;
    const CellSet partners = layout.cell_set(house, slots);
    const CellSet rest = layout.cell_set(house) - partners - roof_;
    if (digits.size() != size || !position_.candidates(rest).intersects(digits)) return sink.spend();

    Step subset = step(*types.subset);
    for (const Digit digit : digits) subset.eliminate(position_, rest, digit);
    subset.rely_on(partners);
    subset.mark(house, HouseRole::Cover);
    subset.groups.push_back({GroupRole::Subset, partners, digits});
    // The scale rates a large subset by the hidden one that fills the rest of its house.
    const bool as_hidden = 2 * size > open && pattern_digits_.size() == 2 && !digits.intersects(pattern_digits_);
    const int rated_size = as_hidden ? pool.size() - slots.size() : size;
    subset.rating = info(types.one_extra_digit).rating + (surcharge_ + rated_size - 1);
    subset.complexity = 2;
    sink.offer(std::move(subset));
    return sink.spend();
  };
  for (int size = extra_digits_.size(); size <= std::min(pool.size(), kLargestSubset); ++size) {
    for_each_tight_choice(pool, size - 1, size, digits_at, offer, SlotSet(), extra_digits_);
  }
}

// One of two roof cells holds a pattern digit that has no other place in their house, so the other holds an extra.
void DeadlyPattern::offer_confined(Technique technique, House house, StepSink& sink) const {
  if (roof_.size() != 2) return;
  DigitSet shared = pattern_digits_;
  for (const Cell cell : roof_) shared &= own_digits(cell);
  for (const Digit digit : shared) {
    const CellSet places = position_.places(digit, house);
    if (places.empty() || !places.within(roof_)) continue;
    Step confined = step(technique);
    for (const Cell cell : roof_) confined.eliminate(position_, cell, own_digits(cell).without(digit));
    confined.rely_on(house, digit);
    if (pattern_digits_.size() > 2) confined.digits = {digit};
    confined.leading_digit = digit;
    confined.complexity = 3;
    sink.offer(std::move(confined));
  }
}

}  // namespace sudoku
