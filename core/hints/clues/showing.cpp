#include "hints/clues/showing.hpp"

#include <algorithm>

#include "clues/constraints/stretch_sum.hpp"
#include "hints/clues/clue_book.hpp"
#include "hints/clues/way_search.hpp"

namespace sudoku {
namespace {

// Longer lists would not be read.
constexpr std::size_t kMostWaysShown = 12;
constexpr std::size_t kMostCellsInWays = 6;
constexpr std::size_t kMostCombinationsShown = 24;

Requirement requirement_for(const Position& position, const Part& part) {
  if (part.clue) {
    std::vector<Cell> cells = part.cells;
    cells.insert(cells.end(), part.filled.begin(), part.filled.end());
    return {position.clues(), *part.clue, Requirement::Shape::Whole, cells};
  }
  HouseSum sum{.total = part.sum->total, .is_distinct = true};
  CellSet earlier;
  for (const Cell cell : part.cells) {
    const auto weight = std::count(part.sum->added.begin(), part.sum->added.end(), cell) -
                        std::count(part.sum->subtracted.begin(), part.sum->subtracted.end(), cell);
    sum.terms.push_back({cell, static_cast<int>(weight)});
    sum.is_distinct &= weight == 1 && earlier.within(position.layout().peers(cell));
    earlier.insert(cell);
  }
  return Requirement(std::move(sum));
}

// As people write them: 19, 28, 37, 46.
void sort_as_written(std::vector<DigitSet>& sets) {
  std::sort(sets.begin(), sets.end(), [](DigitSet one, DigitSet other) {
    return one != other && one.contains(((one | other) - (one & other)).first());
  });
}

// The sets that the open cells could hold, whatever their candidates. Nothing if digits may repeat.
std::vector<DigitSet> sets_for(const Position& position, const Part& part, const Requirement& requirement) {
  const Layout& layout = position.layout();
  std::span<const DigitMask> masks;
  DigitSet placed;
  if (const CombinationConstraint* listed = requirement.combinations(layout)) {
    masks = listed->combinations();
    for (const Cell cell : part.filled) placed.insert(position.grid().digit(cell));
  } else if (part.sum && part.sum->subtracted.empty() && part.sum->added.size() == part.cells.size()) {
    for (const Cell one : part.cells) {
      const auto differs = [&](Cell other) { return one == other || layout.sees(one, other); };
      if (!std::all_of(part.cells.begin(), part.cells.end(), differs)) return {};
    }
    masks = combinations_with_sum(layout.size(), static_cast<int>(part.cells.size()), part.sum->total);
  }
  std::vector<DigitSet> sets;
  for (const DigitMask mask : masks) {
    if (placed.within(DigitSet::from_bits(mask))) sets.push_back(DigitSet::from_bits(mask) - placed);
  }
  return sets;
}

void show_sandwich(const Position& position, Part& part) {
  const auto& sandwich = static_cast<const StretchSumConstraint&>(*constraints_of(position.clues(), *part.clue)[0]);
  const int size = position.layout().size();
  for (const Stretch& stretch : sandwich.stretches()) {
    for (const DigitMask inside : combinations_with_sum(size, stretch.count, stretch.sum)) {
      const DigitSet digits = DigitSet::from_bits(inside);
      const DigitSet ends{digit_numbered(1), digit_numbered(size)};
      if (digits.intersects(ends) || std::count(part.combinations.begin(), part.combinations.end(), digits) > 0) {
        continue;
      }
      bool fits = true;
      for (int at = 0; at < size; ++at) {
        const int place = at - stretch.first;
        DigitSet wanted = place >= 0 && place < stretch.count ? digits : position.layout().digits() - digits - ends;
        if (place == -1) wanted = {digit_numbered(stretch.before)};
        if (place == stretch.count) wanted = {digit_numbered(stretch.after)};
        fits &= position.domain(sandwich.cells()[at]).intersects(wanted);
      }
      if (fits) part.combinations.push_back(digits);
    }
  }
}

void show_limits(const Position& position, const Step& step, Part& part) {
  for (const Cell cell : part.cells) {
    DigitSet left = position.candidates(cell);
    for (const Candidate& removed : step.eliminations) {
      if (removed.cell == cell) left.erase(removed.digit);
    }
    if (left.any()) part.limits.push_back({cell, left.first(), left.last()});
  }
}

// `whole` is all that the step looks at. Where that is more than the part, only what the rest rules out is struck.
void show_combinations(const Position& position, const Requirement& requirement, const Scope& whole, Part& part) {
  ClueDomains& domains = ClueBook::of(position)->scratch();
  const bool is_alone = whole.second == nullptr && !whole.witness && !whole.house;
  WaySearch alone(position, {&requirement}, domains);
  WaySearch together(position, whole, domains);
  for (const DigitSet digits : sets_for(position, part, requirement)) {
    if (together.has_way_with(part.cells, digits)) {
      part.combinations.push_back(digits);
    } else if (is_alone || alone.has_way_with(part.cells, digits)) {
      part.struck.push_back(digits);
    }
  }
  if (part.cells.size() <= kMostCellsInWays) part.ways = together.ways(part.cells, kMostWaysShown);
}

void show_parts(const Position& position, Step& step) {
  std::vector<Requirement> requirements;
  requirements.reserve(step.parts.size());
  for (const Part& part : step.parts) requirements.push_back(requirement_for(position, part));
  Scope whole{requirements.data(), requirements.size() > 1 ? &requirements[1] : nullptr};
  if (!step.groups.empty()) whole.witness = step.groups.front().cells.first();
  for (const Premise& premise : step.premises) {
    if (premise.kind != Premise::Kind::InHouse) continue;
    whole.house = premise.house;
    whole.held.insert(premise.digit);
  }
  if (step.technique == Technique::CrowdedHouse) {
    for (std::size_t index = 2; index < requirements.size(); ++index) whole.more.push_back(&requirements[index]);
    whole.house_cells = position.layout().cell_set(*whole.house) & position.open_cells();
  }
  const TechniqueSet by_bounds{Technique::ThermometerBounds, Technique::ArrowBounds, Technique::SumBounds};
  for (std::size_t index = 0; index < step.parts.size(); ++index) {
    Part& part = step.parts[index];
    if (by_bounds.contains(step.technique)) {
      show_limits(position, step, part);
    } else if (part.clue && part.kind == ClueKind::Sandwich) {
      show_sandwich(position, part);
    } else {
      show_combinations(position, requirements[index], whole, part);
    }
    if (part.combinations.size() > kMostCombinationsShown) part.combinations.clear();
    if (part.struck.size() > kMostCombinationsShown) part.struck.clear();
    sort_as_written(part.combinations);
    sort_as_written(part.struck);
  }
}

void name_clues_in(const Position& position, Branch& branch, std::vector<const Inference*>& known) {
  for (Inference& line : branch.inferences) {
    if (line.reason == Reason::SameClue) {
      const auto is_cause = [&line](const Inference* other) { return other->id == line.from.front(); };
      const Cell cause = (*std::find_if(known.rbegin(), known.rend(), is_cause))->candidate.cell;
      line.clue = clue_making_peers(position.clues(), cause, line.candidate.cell);
    }
    for (Branch& nested : line.refutation) name_clues_in(position, nested, known);
    known.push_back(&line);
  }
}

void name_clue_of(const Position& position, Link& link) {
  if (link.strong || link.house || link.part || link.from.digit != link.to.digit) return;
  for (const Cell from : link.from.cells) {
    for (const Cell to : position.layout().extra_peers(from)) {
      if (link.to.cells.contains(to)) link.clue = clue_making_peers(position.clues(), from, to);
    }
  }
}

}  // namespace

void show_clues(const Position& position, Step& step) {
  if (position.clues().empty()) return;
  const TechniqueSet plain_to_see{Technique::AllowedDigits, Technique::WhisperMiddle};
  if (!step.parts.empty() && step.links.empty() && step.branches.empty() && !plain_to_see.contains(step.technique)) {
    show_parts(position, step);
  }
  for (Link& link : step.links) name_clue_of(position, link);
  for (Link& link : step.end_links) name_clue_of(position, link);
  std::vector<const Inference*> known;
  for (Branch& branch : step.branches) name_clues_in(position, branch, known);
}

}  // namespace sudoku
