#include <algorithm>

#include "hints/clues/clue_scan.hpp"
#include "hints/techniques/finders.hpp"

// A clue, or a sum from the rule of 45, together with something beside it.
namespace sudoku {
namespace {

constexpr int kMostWitnessCandidates = 3;
constexpr int kMostCellsBesideWitness = 5;
constexpr int kMostCellsInSumWithOthers = 4;
constexpr int kMostCellsInTwoClues = 8;

// A sum from the rule of 45 must be found first, which makes any use of it harder.
Rating rating_with(Technique technique, const Requirement& requirement) {
  const Rating base = info(technique).rating;
  return requirement.house_sum() ? std::max(base, requirement.house_sum()->rating) + 6 : base;
}

// The requirements with two open cells or more, of which a step of the technique is still wanted.
template <class Visit>
void for_each_open(Technique technique, int most_cells_in_sum, ClueScan& scan, const Visit& visit) {
  if (!scan.wants(technique, info(technique).rating)) return;
  const auto look_at = [&](const Requirement& requirement) {
    const Rating rating = rating_with(technique, requirement);
    const bool is_one_thing =
        requirement.shape() == Requirement::Shape::Pair || requirement.shape() == Requirement::Shape::Whole;
    if (is_one_thing && scan.wants(technique, rating, requirement) && scan.open_count(requirement) > 1) {
      visit(requirement, rating);
    }
  };
  for (const Requirement& requirement : scan.clues()) look_at(requirement);
  if (!scan.wants(technique, info(technique).rating + 6)) return;
  for (const Requirement& sum : scan.sums()) {
    if (sum.house_sum()->is_distinct || std::ssize(sum.cells()) <= most_cells_in_sum) look_at(sum);
  }
}

void offer_overlaps(Technique technique, Rating rating, const Requirement& requirement, ClueScan& scan) {
  const Position& position = scan.position();
  const Layout& layout = position.layout();
  const CellSet open = scan.open_cells(requirement);
  for (const Cell cell : open) {
    for (const Membership& member : layout.memberships(cell)) {
      const CellSet shared = open & layout.cell_set(member.house);
      if (shared.first() != cell || shared.size() < 2) continue;
      const DigitSet held =
          position.open_digits(member.house) - position.candidates(layout.cell_set(member.house) - open);
      if (held.empty() || shared.size() == position.open_slots(member.house).size()) continue;
      const auto offer = [&](DigitSet digits, Rating rated) {
        const Scope scope{.first = &requirement, .house = member.house, .held = digits};
        scan.offer(technique, rated, scope, beyond(scan.unsupported(scope), scan.unsupported({&requirement})));
      };
      for (const Digit digit : held) offer({digit}, rating);
      if (!held.single() && scan.wants(technique, rating + 4)) offer(held, rating + 4);
    }
  }
}

// The cells with few candidates, all of which the requirement's cells in their sight could take from them.
template <class Visit>
void for_each_witness(const Requirement& requirement, const CellSet& small_cells, ClueScan& scan, const Visit& visit) {
  const Position& position = scan.position();
  const CellSet open = scan.open_cells(requirement);
  if (open.size() > kMostCellsBesideWitness) return;
  for (const Cell cell : small_cells - open) {
    const CellSet seen = position.layout().peers(cell) & open;
    const DigitSet digits = position.candidates(cell);
    if (seen.size() >= 2 && digits.within(position.candidates(seen))) visit(cell, 4 * (digits.size() - 2));
  }
}

CellSet possible_witnesses(const Position& position) {
  return position.cells_with_candidates(2) | position.cells_with_candidates(kMostWitnessCandidates);
}

// Whether they share a cell, or two cells of each see the other's.
bool bear_on_each_other(const Layout& layout, const CellSet& one, const CellSet& other) {
  if (one.intersects(other)) return true;
  int seeing = 0;
  for (const Cell cell : one) seeing += (layout.peers(cell) & other).size() >= 2 ? 1 : 0;
  return seeing >= 2;
}

// Two sums from the rule of 45 at once would be too much to follow.
template <class Visit>
void for_each_couple(Technique technique, ClueScan& scan, const Visit& visit) {
  const Layout& layout = scan.position().layout();
  std::vector<std::pair<const Requirement*, CellSet>> earlier_clues;
  for_each_open(technique, kMostCellsInSumWithOthers, scan, [&](const Requirement& second, Rating base) {
    const CellSet cells = scan.open_cells(second);
    if (!second.clue() && cells.size() > kMostCellsInSumWithOthers) return;
    for (const auto& [first, first_cells] : earlier_clues) {
      const int count = (cells | first_cells).size();
      const Rating rating = base + 2 * std::max(count - 4, 0);
      if (count > kMostCellsInTwoClues || !scan.wants(technique, rating)) continue;
      const bool is_piece = first->clue() == second.clue() && (cells.within(first_cells) || first_cells.within(cells));
      if (!is_piece && bear_on_each_other(layout, cells, first_cells)) visit(Scope{first, &second}, rating);
    }
    if (second.clue()) earlier_clues.emplace_back(&second, cells);
  });
}

bool sees_all_places(const Position& position, Candidate candidate, const CellSet& cells) {
  return (cells & position.places(candidate.digit)).within(position.layout().peers(candidate.cell));
}

}  // namespace

// A house's places for a digit all lie in one clue, so the clue must be met with that digit there.
void find_house_overlaps(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const Technique technique : {Technique::CageHouseOverlap, Technique::ClueHouseOverlap}) {
    for_each_open(technique, kMostCellsInSumWithOthers, scan, [&](const Requirement& requirement, Rating rating) {
      const bool is_cage = requirement.is(ClueKind::Cage) || !requirement.clue();
      if (is_cage == (technique == Technique::CageHouseOverlap)) offer_overlaps(technique, rating, requirement, scan);
    });
  }
}

// A candidate outside a clue would take its digit from the cells that it sees, and leave the clue no way to be met.
void find_clues_in_sight(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const Technique technique : {Technique::ClueMustHold, Technique::ClueInSight}) {
    for_each_open(technique, kMostCellsInSumWithOthers, scan, [&](const Requirement& requirement, Rating rating) {
      const bool must_hold = technique == Technique::ClueMustHold;
      const bool has_own_name =
          requirement.is(ClueKind::Cage) || requirement.is(ClueKind::Renban) || !requirement.clue();
      if (must_hold && has_own_name) return;
      std::vector<Candidate> removed = scan.blockers({&requirement});
      std::erase_if(removed, [&](Candidate candidate) {
        return must_hold && !sees_all_places(position, candidate, requirement.cell_set());
      });
      scan.offer(technique, rating, {&requirement}, std::move(removed));
    });
  }
}

// Some ways to fill a clue would take all the candidates from a cell beside it.
void find_blocked_combinations(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  const CellSet small_cells = possible_witnesses(position);
  const Technique technique = Technique::BlockedCombination;
  for_each_open(technique, kMostCellsInSumWithOthers, scan, [&](const Requirement& requirement, Rating rating) {
    for_each_witness(requirement, small_cells, scan, [&](Cell witness, int surcharge) {
      if (!scan.wants(technique, rating + surcharge)) return;
      const Scope scope{.first = &requirement, .witness = witness};
      std::vector<Candidate> removed = scan.unsupported(scope);
      std::erase_if(removed, [witness](Candidate candidate) { return candidate.cell == witness; });
      if (removed.empty()) return;
      scan.offer(technique, rating + surcharge, scope, beyond(std::move(removed), scan.unsupported({&requirement})));
    });
  });
}

// However a clue is filled, it and a cell or a second clue use up a digit between them.
void find_killer_pairs(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  const Technique technique = Technique::KillerPair;
  const auto offer = [&](const Scope& scope, Rating rating) {
    if (!scan.wants(technique, rating)) return;
    std::vector<Candidate> removed = scan.blockers(scope);
    if (!removed.empty()) removed = beyond(std::move(removed), scan.blockers({scope.first}));
    if (!removed.empty() && scope.second != nullptr)
      removed = beyond(std::move(removed), scan.blockers({scope.second}));
    scan.offer(technique, rating, scope, std::move(removed));
  };
  const CellSet pairs = position.cells_with_candidates(2);
  for_each_open(technique, kMostCellsInSumWithOthers, scan, [&](const Requirement& requirement, Rating rating) {
    for_each_witness(requirement, pairs, scan, [&](Cell witness, int /*surcharge*/) {
      offer({.first = &requirement, .witness = witness}, rating);
    });
  });
  for_each_couple(technique, scan, [&](const Scope& scope, Rating rating) { offer(scope, rating + 4); });
}

// Some ways to fill one clue leave none for another, which shares its cells or sees them.
void find_clashing_clues(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for_each_couple(Technique::ClashingClues, scan, [&](const Scope& scope, Rating rating) {
    std::vector<Candidate> removed = scan.unsupported(scope);
    if (removed.empty()) return;
    removed = beyond(beyond(std::move(removed), scan.unsupported({scope.first})), scan.unsupported({scope.second}));
    scan.offer(Technique::ClashingClues, rating, scope, std::move(removed));
  });
}

}  // namespace sudoku
