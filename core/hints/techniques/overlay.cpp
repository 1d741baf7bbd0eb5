#include "hints/techniques/overlay.hpp"

#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

constexpr Rating kCombinedOverlay{95};
constexpr int kWorkPerHouse = 5;

std::vector<House> houses_lacking(const Position& position, Digit digit) {
  std::vector<House> houses;
  for (const House house : position.layout().houses()) {
    if (position.open_digits(house).contains(digit)) houses.push_back(house);
  }
  return houses;
}

// Extends `pattern` with cells of `free` until it meets each of `houses`.
bool complete_pattern(const Layout& layout, const std::vector<House>& houses, const CellSet& free, CellSet& pattern,
                      StepSink& sink) {
  if (!sink.spend(kWorkPerHouse * std::ssize(houses))) return false;
  std::optional<House> tightest;
  int fewest = kMaxSize + 1;
  for (const House house : houses) {
    if (pattern.intersects(layout.cell_set(house))) continue;
    const int places = (free & layout.cell_set(house)).size();
    if (places >= fewest) continue;
    tightest = house;
    fewest = places;
    if (places <= 1) break;
  }
  if (!tightest) return true;
  for (const Cell cell : layout.cell_set(*tightest) & free) {
    pattern.insert(cell);
    if (complete_pattern(layout, houses, free - layout.peers(cell), pattern, sink)) return true;
    pattern.erase(cell);
  }
  return false;
}

// Names only the houses that it takes to rule out `cells`.
void rely_on_houses(const Position& position, const CellSet& cells, Step& step, StepSink& sink) {
  const Layout& layout = position.layout();
  const Digit digit = step.digits.first();
  std::vector<House> houses = houses_lacking(position, digit);
  for (auto index = std::ssize(houses) - 1; index >= 0; --index) {
    std::vector<House> fewer = houses;
    fewer.erase(fewer.begin() + index);
    bool enough = true;
    for (const Cell cell : cells) {
      CellSet pattern{cell};
      enough = enough && !complete_pattern(layout, fewer, position.places(digit) - layout.peers(cell), pattern, sink);
    }
    if (enough && sink.spend()) houses = fewer;
  }
  for (const House house : houses) step.rely_on(house, digit);
}

// The cells that all patterns share: those left alone in some house.
CellSet places_on_every_pattern(const Position& position, Digit digit, const CellSet& used) {
  CellSet certain;
  for (const House house : houses_lacking(position, digit)) {
    const CellSet places = used & position.layout().cell_set(house);
    if (places.size() == 1) certain |= places;
  }
  return certain;
}

Step overlay_step(const Position& position, Digit digit, const CellSet& used) {
  Step step(Technique::PatternOverlay, {digit});
  step.eliminate(position, position.places(digit) - used, digit);
  for (const Cell cell : places_on_every_pattern(position, digit, used)) step.placements.push_back({cell, digit});
  step.groups = {{GroupRole::Body, used, {digit}}};
  return step;
}

// Lays the digits over each other: a cell on every pattern of one digit is on no pattern of another.
void offer_combined_overlays(const Position& position, StepSink& sink) {
  const Layout& layout = position.layout();
  Position narrowed = position;
  IdMap<Digit, CellSet> claimed(layout.size());
  for (bool changed = true; changed;) {
    changed = false;
    for (const Digit digit : layout.digits()) {
      for (const Cell cell : places_on_no_pattern(narrowed, digit, sink).value_or(CellSet()))
        narrowed.eliminate({cell, digit});
      for (const Cell cell : places_on_every_pattern(narrowed, digit, narrowed.places(digit))) {
        for (const Digit other : narrowed.candidates(cell).without(digit)) {
          narrowed.eliminate({cell, other});
          claimed[other].insert(cell);
          changed = true;
        }
      }
    }
  }
  for (const Digit digit : layout.digits()) {
    if (claimed[digit].empty()) continue;
    Step step = overlay_step(position, digit, narrowed.places(digit));
    step.rating = kCombinedOverlay;
    step.groups.push_back({GroupRole::Blocker, claimed[digit], narrowed.candidates(claimed[digit])});
    for (const Digit any : layout.digits()) {
      for (const House house : houses_lacking(position, any)) step.rely_on(Premise::in_house(house, any));
    }
    sink.offer(std::move(step));
  }
}

}  // namespace

std::optional<CellSet> places_on_no_pattern(const Position& position, Digit digit, StepSink& sink) {
  const Layout& layout = position.layout();
  const std::vector<House> houses = houses_lacking(position, digit);
  CellSet unused = position.places(digit);
  for (const Cell cell : position.places(digit)) {
    if (!unused.contains(cell)) continue;
    CellSet pattern{cell};
    if (complete_pattern(layout, houses, position.places(digit) - layout.peers(cell), pattern, sink)) unused -= pattern;
  }
  if (!sink.spend()) return std::nullopt;
  return unused;
}

// A candidate that no complete pattern of its digit uses is false, and one that all of them use is true.
void find_pattern_overlays(const Position& position, StepSink& sink) {
  for (const Digit digit : position.layout().digits()) {
    const std::optional<CellSet> unused = places_on_no_pattern(position, digit, sink);
    if (!unused) return;
    Step step = overlay_step(position, digit, position.places(digit) - *unused);
    if (step.eliminations.empty() && step.placements.empty()) continue;
    rely_on_houses(position, *unused, step, sink);
    // Any house of a placement will do: every other place there is on no pattern.
    for (const Candidate& placed : step.placements)
      step.rely_on(position.layout().memberships(placed.cell).front().house, digit);
    step.complexity = static_cast<int>(step.premises.size());
    sink.offer(std::move(step));
  }
  if (!sink.empty() && sink.wants(kCombinedOverlay)) offer_combined_overlays(position, sink);
}

}  // namespace sudoku
