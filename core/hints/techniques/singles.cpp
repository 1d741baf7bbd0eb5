#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

constexpr Rating kHiddenSingleOutsideBox{15};

Step single_in_house(Technique technique, House house, Candidate candidate) {
  Step step(technique, {candidate.digit});
  step.placements = {candidate};
  step.rely_on(house, candidate.digit);
  return step;
}

}  // namespace

// The last empty cell of a house takes the last digit.
void find_full_houses(const Position& position, StepSink& sink) {
  const Layout& layout = position.layout();
  for (const HouseKind kind : kScanOrder) {
    for (const House house : layout.houses(kind)) {
      if (!position.open_slots(house).single()) continue;
      const Candidate last{layout.cell_in(house, position.open_slots(house).first()),
                           position.open_digits(house).first()};
      if (position.has(last)) sink.offer(single_in_house(Technique::FullHouse, house, last));
      if (sink.done()) return;
    }
  }
}

// A digit with one place left in a house goes there.
void find_hidden_singles(const Position& position, StepSink& sink) {
  const Layout& layout = position.layout();
  for (const HouseKind kind : kScanOrder) {
    for (const House house : layout.houses(kind)) {
      for (const Digit digit : position.open_digits(house)) {
        const SlotSet slots = position.slots(digit, house);
        if (!slots.single()) continue;
        Step step = single_in_house(Technique::HiddenSingle, house, {layout.cell_in(house, slots.first()), digit});
        if (kind != HouseKind::Box) step.rating = kHiddenSingleOutsideBox;
        sink.offer(std::move(step));
        // Boxes come first, so nothing later is simpler.
        if (!sink.query().all) return;
      }
    }
  }
}

// A cell with one candidate left holds it.
void find_naked_singles(const Position& position, StepSink& sink) {
  for (const Cell cell : position.open_cells()) {
    const DigitSet digits = position.candidates(cell);
    if (!digits.single()) continue;
    Step step(Technique::NakedSingle, digits);
    step.placements = {{cell, digits.first()}};
    step.rely_on(Premise::in_cell(cell));
    sink.offer(std::move(step));
    if (sink.done()) return;
  }
}

}  // namespace sudoku
