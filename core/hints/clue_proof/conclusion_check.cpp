#include <algorithm>

#include "clues/clues.hpp"
#include "hints/clue_proof/clue_proof.hpp"
#include "hints/clue_proof/filling_search.hpp"

namespace sudoku {
namespace {

constexpr int kFarOff = 100'000;

// A clue premise is read through the part that names its cells.
FillingSearch search_within(const Position& position, const Step& step, Budget& budget) {
  FillingSearch search(position, budget);
  for (const Part& part : step.parts) search.require(part);
  for (const Premise& premise : step.premises) search.require(premise);
  return search;
}

int total_of_digits(DigitSet digits) {
  int total = 0;
  for (const Digit digit : digits) total += number_of(digit);
  return total;
}

bool is_listed(const std::vector<DigitSet>& sets, DigitSet digits) {
  return std::find(sets.begin(), sets.end(), digits) != sets.end();
}

// Calls `holds` with each set of the digits, until it returns false.
template <class Holds>
bool for_all_subsets(DigitSet digits, const Holds& holds) {
  for (std::uint64_t bits = digits.bits();; bits = (bits - 1) & digits.bits()) {
    if (!holds(DigitSet::from_bits(bits))) return false;
    if (bits == 0) return true;
  }
}

bool can_lie_between_ends(const Position& position, const Clue& sandwich, DigitSet filling, const FillingSearch& base) {
  const DigitSet all = position.layout().digits();
  const DigitSet ends{all.first(), all.last()};
  const int size = all.size();
  for (int before = 0; before + filling.size() + 1 < size; ++before) {
    const int after = before + filling.size() + 1;
    FillingSearch search = base;
    bool fits = true;
    for (int at = 0; at < size; ++at) {
      DigitSet wanted = at > before && at < after ? filling : all - filling - ends;
      if (at == before || at == after) wanted = ends;
      const Cell cell = sandwich.cells[at];
      fits &= position.domain(cell).intersects(wanted);
      if (!position.grid().filled(cell)) search.require_cell(cell, wanted);
    }
    if (fits && search.has_filling()) return true;
  }
  return false;
}

bool sandwich_combinations_are_right(const Position& position, const Part& part, const FillingSearch& base) {
  const Clue& sandwich = position.clues()[*part.clue];
  const DigitSet all = position.layout().digits();
  return for_all_subsets(all - DigitSet{all.first(), all.last()}, [&](DigitSet digits) {
    if (total_of_digits(digits) != sandwich.value) return !is_listed(part.combinations, digits);
    return is_listed(part.combinations, digits) || !can_lie_between_ends(position, sandwich, digits, base);
  });
}

bool combinations_are_right(const Position& position, const Part& part, const FillingSearch& base) {
  if (part.clue && part.kind == ClueKind::Sandwich) {
    return part.struck.empty() && sandwich_combinations_are_right(position, part, base);
  }
  CellSet cells;
  for (const Cell cell : part.cells) {
    if (!cells.within(position.layout().peers(cell))) return false;
    cells.insert(cell);
  }
  const auto makes_sum = [&](DigitSet digits) {
    return digits.size() == cells.size() && (!part.sum || total_of_digits(digits) == part.sum->total);
  };
  const auto fits = [&](DigitSet digits) {
    FillingSearch search = base;
    for (const Cell cell : part.cells) search.require_cell(cell, digits);
    return search.has_filling();
  };
  const auto is_struck_rightly = [&](DigitSet digits) { return makes_sum(digits) && !fits(digits); };
  const auto is_listed_if_it_fits = [&](DigitSet digits) {
    return !makes_sum(digits) || is_listed(part.combinations, digits) || !fits(digits);
  };
  return (!part.sum || part.sum->subtracted.empty()) &&
         std::all_of(part.combinations.begin(), part.combinations.end(), makes_sum) &&
         std::all_of(part.struck.begin(), part.struck.end(), is_struck_rightly) &&
         (part.combinations.empty() || for_all_subsets(position.candidates(cells), is_listed_if_it_fits));
}

bool ways_are_right(const Position& position, const Part& part, FillingSearch search, Budget& budget) {
  for (const std::vector<Digit>& way : part.ways) {
    if (way.size() != part.cells.size()) return false;
    FillingSearch only(position, budget);
    only.require(part);
    for (std::size_t at = 0; at < way.size(); ++at) only.require_cell(part.cells[at], {way[at]});
    // The rest of a clue may have more to say about a way than the part does, so only a sum is held to each.
    if (!part.clue && !only.has_filling()) return false;
    search.forbid(part.cells, way);
  }
  return !search.has_filling();
}

bool limit_is_right(const Position& position, const Step& step, const Part& part, const CellLimit& limit) {
  if (std::count(part.cells.begin(), part.cells.end(), limit.cell) == 0) return false;
  DigitSet left = position.candidates(limit.cell);
  for (const Candidate& removed : step.eliminations) {
    if (removed.cell == limit.cell) left.erase(removed.digit);
  }
  return left.any() && left.first() == limit.low && left.last() == limit.high;
}

bool stays_within(const Position& position, const std::vector<Cell>& cells, TotalRange range, Budget& budget) {
  for (const TotalRange outside : {TotalRange{-kFarOff, range.low - 1}, TotalRange{range.high + 1, kFarOff}}) {
    FillingSearch search(position, budget);
    search.require_total(cells, {}, outside);
    if (search.has_filling()) return false;
  }
  return true;
}

bool ranges_are_right(const Position& position, const CellSum& sum, Budget& budget) {
  return (!sum.added_range || stays_within(position, sum.added, *sum.added_range, budget)) &&
         (!sum.subtracted_range || stays_within(position, sum.subtracted, *sum.subtracted_range, budget));
}

}  // namespace

bool parts_lead_to_conclusions(const Position& position, const Step& step, Budget& budget) {
  const FillingSearch base = search_within(position, step, budget);
  const auto can_hold = [&base](Cell cell, DigitSet digits) {
    FillingSearch search = base;
    search.require_cell(cell, digits);
    return search.has_filling();
  };
  const auto can_be_true = [&](Candidate removed) { return can_hold(removed.cell, {removed.digit}); };
  const auto can_be_false = [&](Candidate placed) {
    return can_hold(placed.cell, position.layout().digits().without(placed.digit));
  };
  return std::none_of(step.eliminations.begin(), step.eliminations.end(), can_be_true) &&
         std::none_of(step.placements.begin(), step.placements.end(), can_be_false);
}

DrawingFault fault_in_what_is_left(const Position& position, const Step& step, Budget& budget) {
  for (const Part& part : step.parts) {
    if (!(part.combinations.empty() && part.struck.empty()) &&
        !combinations_are_right(position, part, search_within(position, step, budget))) {
      return "the combinations are not those that are left";
    }
    if (!part.ways.empty() && !ways_are_right(position, part, search_within(position, step, budget), budget)) {
      return "the ways are not those that are left";
    }
    const auto is_right = [&](const CellLimit& limit) { return limit_is_right(position, step, part, limit); };
    if (!std::all_of(part.limits.begin(), part.limits.end(), is_right))
      return "a limit is not what is left in its cell";
    if (part.sum && !ranges_are_right(position, *part.sum, budget)) return "cells can total more or less than is shown";
  }
  return std::nullopt;
}

bool part_forbids(const Position& position, const Part& part, std::span<const Candidate> held,
                  std::span<const Candidate> lacked, Budget& budget) {
  FillingSearch search(position, budget);
  search.require(part);
  for (const auto [cell, digit] : held) search.require_cell(cell, {digit});
  for (const auto [cell, digit] : lacked) search.require_cell(cell, position.layout().digits().without(digit));
  return !search.has_filling();
}

}  // namespace sudoku
