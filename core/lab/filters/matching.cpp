#include "hints/matching.hpp"

#include "lab/filters/filters.hpp"

namespace sudoku::lab {
namespace {

class MatchingFilter : public Filter {
 public:
  void apply(SearchState& state, std::span<const Candidate> gone, Budget& budget) override {
    const Layout& layout = state.layout();
    CellSet changed;
    for (const Candidate& candidate : gone) changed.insert(candidate.cell);
    for (const House house : layout.houses()) {
      if (state.position().open_slots(house).empty() || !changed.intersects(layout.cell_set(house))) continue;
      filter_house(state, house);
      if (state.failed() || !budget.spend(layout.cell_count())) return;
    }
  }

 private:
  static void filter_house(SearchState& state, House house) {
    const auto sets = hall_sets(domains_in(state.position(), house));
    if (!sets) return state.fail(state.layout().cell_set(house));
    const SlotSet open = state.position().open_slots(house);
    for (const HallSet& set : *sets) {
      const SlotSet inside = SlotSet::from_bits(set.variables.bits());
      if (!inside.intersects(open)) continue;
      const DigitSet left_over = state.layout().digits() - DigitSet::from_bits(set.values.bits());
      for (const Slot slot : open - inside) state.narrow(state.layout().cell_in(house, slot), left_over);
    }
  }
};

}  // namespace

FilterPtr matching_filter() {
  return std::make_shared<MatchingFilter>();
}

}  // namespace sudoku::lab
