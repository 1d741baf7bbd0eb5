#include "hints/techniques/overlay.hpp"

#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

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
  if (!sink.spend(std::ssize(houses))) return false;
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
    const CellSet used = position.places(digit) - *unused;
    const CellSet certain = places_on_every_pattern(position, digit, used);
    if (unused->empty() && certain.empty()) continue;

    Step step(Technique::PatternOverlay, {digit});
    step.eliminate(position, *unused, digit);
    rely_on_houses(position, *unused, step, sink);
    for (const Cell cell : certain) {
      step.placements.push_back({cell, digit});
      // Any of its houses will do: every other place there is on no pattern.
      step.rely_on(position.layout().memberships(cell).front().house, digit);
    }
    step.groups = {{GroupRole::Body, used, {digit}}};
    step.complexity = static_cast<int>(step.premises.size());
    sink.offer(std::move(step));
  }
}

}  // namespace sudoku
