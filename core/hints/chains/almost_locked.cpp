#include "hints/chains/almost_locked.hpp"

#include <algorithm>

namespace sudoku {
namespace {

constexpr int kMostChoices = 2000;

bool too_many_choices(int pool, int size) {
  std::int64_t choices = 1;
  for (int taken = 0; taken < size && choices <= kMostChoices; ++taken)
    choices = choices * (pool - taken) / (taken + 1);
  return choices > kMostChoices;
}

}  // namespace

std::vector<AlmostLockedSet> almost_locked_sets(const Position& position, int fewest_cells, int most_cells) {
  const Layout& layout = position.layout();
  std::vector<AlmostLockedSet> sets;
  for (int size = fewest_cells; size <= std::min(most_cells, layout.size() - 1); ++size) {
    for (const House house : layout.houses()) {
      if (position.open_slots(house).size() <= size) continue;
      const auto digits_at = [&](Slot slot) { return position.candidates(layout.cell_in(house, slot)); };
      SlotSet pool;
      for (const Slot slot : position.open_slots(house)) {
        if (!digits_at(slot).single() && digits_at(slot).size() <= size + 1) pool.insert(slot);
      }
      if (too_many_choices(pool.size(), size)) continue;
      for_each_tight_choice(pool, size, size + 1, digits_at, [&](SlotSet slots, DigitSet digits) {
        CellSet cells = layout.cell_set(house, slots);
        // Cells that share two houses are listed for the first.
        if (digits.size() > size && layout.house_holding(cells) == house) sets.push_back({std::move(cells), digits});
        return true;
      });
    }
  }
  return sets;
}

}  // namespace sudoku
