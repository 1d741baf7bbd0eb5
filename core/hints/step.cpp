#include "hints/step.hpp"

#include <algorithm>

#include "hints/catalogue.hpp"

namespace sudoku {
namespace {

template <class Item>
void add_once(std::vector<Item>& items, const Item& item) {
  if (std::find(items.begin(), items.end(), item) == items.end()) items.push_back(item);
}

}  // namespace

Step::Step(Technique kind, DigitSet about) : technique(kind), rating(info(kind).rating), digits(about) {}

void Step::eliminate(const Position& position, const CellSet& cells, Digit digit) {
  for (const Cell cell : position.places(digit) & cells) add_once(eliminations, {cell, digit});
}

void Step::eliminate(const Position& position, Cell cell, DigitSet removed) {
  for (const Digit digit : position.candidates(cell) & removed) add_once(eliminations, {cell, digit});
}

void Step::rely_on(const Premise& premise) {
  add_once(premises, premise);
}

void Step::rely_on(const CellSet& cells) {
  for (const Cell cell : cells) rely_on(Premise::in_cell(cell));
}

void Step::rely_on(House house, Digit digit) {
  rely_on(Premise::in_house(house, digit));
  mark(house, HouseRole::Base);
}

void Step::mark(House house, HouseRole role) {
  const auto same_house = [house](const MarkedHouse& marked) { return marked.house == house; };
  if (std::none_of(houses.begin(), houses.end(), same_house)) houses.push_back({house, role});
}

std::vector<Candidate> alternatives(const Position& position, const Premise& premise) {
  std::vector<Candidate> candidates;
  for_each_alternative(position, premise, [&](Candidate candidate) { candidates.push_back(candidate); });
  return candidates;
}

void apply(const Step& step, Position& position) {
  for (const Candidate& candidate : step.eliminations) position.eliminate(candidate);
  for (const Candidate& candidate : step.placements) position.place(candidate);
}

}  // namespace sudoku
