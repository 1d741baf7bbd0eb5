#include "lab/look_ahead.hpp"

#include "lab/filters/filters.hpp"

namespace sudoku::lab {
namespace {

// Satz's function: the product favours two branches that are both narrow over one that is very narrow.
std::int64_t balance(std::int64_t one, std::int64_t other) {
  return 1024 * one * other + one + other;
}

}  // namespace

LookAhead::LookAhead(const Layout& layout) : lines_(2 * layout.size()), propagation_(model_filters()) {}

std::vector<FilterPtr> LookAhead::model_filters() const {
  return {pairwise_filter(), channel_filter(lines_)};
}

std::vector<Premise> LookAhead::variables(const Position& position) const {
  std::vector<Premise> two_valued;
  for (const Cell cell : position.cells_with_candidates(2)) two_valued.push_back(Premise::in_cell(cell));
  for (const House line : IdRange<House>(0, lines_)) {
    for (const Digit digit : position.open_digits(line)) {
      if (position.slots(digit, line).size() == 2) two_valued.push_back(Premise::in_house(line, digit));
    }
  }
  return two_valued;
}

// How often the value narrows a domain that had more than two values. Nothing if it fails.
std::optional<std::int64_t> LookAhead::weigh(SearchState& state, Candidate value, Budget& budget) {
  const SearchState::Mark mark = state.mark();
  state.place(value);
  const bool stands = propagation_.settle(state, mark, budget);
  const std::vector<Candidate> gone(state.since(mark).begin(), state.since(mark).end());
  state.forget(mark);
  if (!stands) return std::nullopt;

  const Position& position = state.position();
  std::int64_t weight = 0;
  for (const auto& [cell, digit] : gone) {
    if (position.candidates(cell).size() > 2) ++weight;
    for (const Membership& member : state.layout().memberships(cell)) {
      if (member.house.index() < lines_ && position.slots(digit, member.house).size() > 2) ++weight;
    }
  }
  return weight;
}

void LookAhead::apply(SearchState& state, std::span<const Candidate> /*gone*/, Budget& budget) {
  best_.reset();
  std::int64_t highest = -1;
  for (const Premise& variable : variables(state.position())) {
    const std::vector<Candidate> values = alternatives(state.position(), variable);
    if (values.size() != 2) continue;
    const std::optional<std::int64_t> one = weigh(state, values[0], budget);
    const std::optional<std::int64_t> other = one ? weigh(state, values[1], budget) : std::nullopt;
    if (!other) {
      // The look ahead runs again after any removal, so the ranking that counts is one that made none.
      const SearchState::Mark mark = state.mark();
      state.remove(values[one ? 1 : 0]);
      propagation_.settle(state, mark, budget);
    } else if (balance(*one, *other) > highest) {
      highest = balance(*one, *other);
      best_ = variable;
    }
    if (state.failed() || budget.exhausted()) return;
  }
}

Premise LookAhead::choose(const Position& position) const {
  return best_ ? *best_ : Branching::choose(position);
}

}  // namespace sudoku::lab
