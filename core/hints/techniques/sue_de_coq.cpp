#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

constexpr int kLargestCore = 4;
constexpr int kLargestWing = 4;
constexpr int kWorkPerWing = 50;

// Cells in one of the two houses, beside the core.
struct Wing {
  CellSet cells;
  DigitSet digits;
  int core_digits_taken;  // How many of the core's digits it must take: its cells, less the digits that it brings
                          // along.
};

struct Core {
  CellSet cells;
  DigitSet digits;
};

std::vector<Wing> wings_in(const Position& position, House house, SlotSet pool, const Core& core, StepSink& sink) {
  const Layout& layout = position.layout();
  const auto digits_at = [&](Slot slot) { return position.candidates(layout.cell_in(house, slot)); };
  std::vector<Wing> wings;
  const int core_digits = core.digits.size();
  // A wing brings along fewer digits than it has cells, and leaves at least two of the core's to the other wing.
  for (int size = 1; size <= kLargestWing && size < pool.size(); ++size) {
    const int most_digits = (size - 1) + (core_digits - 2);
    for_each_tight_choice(pool, size, most_digits, digits_at, [&](SlotSet slots, DigitSet digits) {
      const int core_digits_taken = size - (digits - core.digits).size();
      if (core_digits_taken > 0 && digits.size() > size)
        wings.push_back({layout.cell_set(house, slots), digits, core_digits_taken});
      return sink.spend(kWorkPerWing);
    });
  }
  return wings;
}

Step sue_de_coq_step(const Position& position, const Overlap& overlap, const Core& core, const Wing& in_base,
                     const Wing& in_cover) {
  const CellSet all = core.cells | in_base.cells | in_cover.cells;
  Step step(Technique::SueDeCoq, core.digits | in_base.digits | in_cover.digits);
  step.groups = {{GroupRole::Pivot, core.cells, core.digits}};
  const auto clear = [&](House house, const Wing& own, const Wing& other) {
    for (const Digit digit : own.digits | (core.digits - other.digits)) {
      step.eliminate(position, position.layout().cell_set(house) - all, digit);
    }
    step.mark(house, HouseRole::Cover);
    step.groups.push_back({GroupRole::Set, own.cells, own.digits});
  };
  clear(overlap.base, in_base, in_cover);
  clear(overlap.cover, in_cover, in_base);
  step.rely_on(all);
  step.complexity = all.size();
  return step;
}

SlotSet open_slots_outside(const Position& position, House house, const CellSet& cells) {
  SlotSet slots;
  for (const Slot slot : position.open_slots(house)) {
    if (!cells.contains(position.layout().cell_in(house, slot))) slots.insert(slot);
  }
  return slots;
}

void find_around(const Position& position, const Overlap& overlap, const Core& core, StepSink& sink) {
  const auto wings = [&](House house) {
    return wings_in(position, house, open_slots_outside(position, house, core.cells), core, sink);
  };
  const std::vector<Wing> base_wings = wings(overlap.base);
  if (base_wings.empty()) return;
  const int surplus = core.digits.size() - core.cells.size();
  for (const Wing& in_cover : wings(overlap.cover)) {
    if (!sink.spend(std::ssize(base_wings))) return;
    for (const Wing& in_base : base_wings) {
      if (in_base.core_digits_taken + in_cover.core_digits_taken != surplus) continue;
      if (core.digits.intersects(in_base.digits & in_cover.digits) || in_base.cells.intersects(in_cover.cells))
        continue;
      sink.offer(sue_de_coq_step(position, overlap, core, in_base, in_cover));
    }
  }
}

}  // namespace

// A core of cells where two houses overlap, and a wing in each house, with as many digits as cells and no digit able
// to stand twice. Every digit is then used, and leaves the rest of the house that confines it.
void find_sue_de_coq(const Position& position, StepSink& sink) {
  const Layout& layout = position.layout();
  for (const House base : layout.houses()) {
    const auto digits_at = [&](Slot slot) { return position.candidates(layout.cell_in(base, slot)); };
    for (const Overlap& overlap : layout.overlaps(base)) {
      if (overlap.cover < base) continue;
      for (int size = 2; size <= kLargestCore; ++size) {
        const SlotSet pool = overlap.in_base & position.open_slots(base);
        for_each_tight_choice(pool, size, kMaxSize, digits_at, [&](SlotSet slots, DigitSet digits) {
          if (digits.size() >= size + 2) find_around(position, overlap, {layout.cell_set(base, slots), digits}, sink);
          return !sink.done();
        });
      }
    }
  }
}

}  // namespace sudoku
