#include "lab/filters/filters.hpp"

namespace sudoku::lab {
namespace {

class PairwiseFilter : public Filter {
 public:
  void apply(SearchState& state, std::span<const Candidate> gone, Budget& /*budget*/) override {
    for (const Candidate& candidate : gone) {
      const DigitSet left = state.position().candidates(candidate.cell);
      if (left.single()) state.place({candidate.cell, left.first()});
      if (state.failed()) return;
    }
  }
};

class ChannelFilter : public Filter {
 public:
  explicit ChannelFilter(int house_count) : house_count_(house_count) {}

  void apply(SearchState& state, std::span<const Candidate> gone, Budget& /*budget*/) override {
    const Layout& layout = state.layout();
    for (const auto& [cell, digit] : gone) {
      for (const Membership& member : layout.memberships(cell)) {
        const House house = member.house;
        if (house.index() >= house_count_ || !state.position().open_digits(house).contains(digit)) continue;
        const SlotSet left = state.position().slots(digit, house);
        if (left.empty()) state.fail(layout.cell_set(house));
        if (left.single()) state.place({layout.cell_in(house, left.first()), digit});
        if (state.failed()) return;
      }
    }
  }

 private:
  int house_count_;
};

}  // namespace

FilterPtr pairwise_filter() {
  return std::make_shared<PairwiseFilter>();
}

FilterPtr channel_filter(int house_count) {
  return std::make_shared<ChannelFilter>(house_count);
}

}  // namespace sudoku::lab
