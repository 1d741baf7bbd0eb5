#include <algorithm>

#include "hints/chains/chain.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

constexpr int kMostPetals = 5;

// An almost locked set, and for each of its digits the other places that see all of the set's.
struct Petal {
  const AlmostLockedSet* set;
  IdMap<Digit, CellSet> seen;
};

// The petals that lose a digit when the stem holds it, smallest first.
using PetalChoices = std::vector<const Petal*>;

Step blossom_step(const Position& position, Cell stem, const IdMap<Digit, PetalChoices>& choices, Candidate target) {
  Step step(Technique::DeathBlossom, {target.digit});
  step.groups = {{GroupRole::Pivot, {stem}, position.candidates(stem)}};
  step.rely_on(Premise::in_cell(stem));
  CellSet targets = position.places(target.digit);
  for (const Digit digit : position.candidates(stem)) {
    const auto reaches = [&target](const Petal* petal) { return petal->seen[target.digit].contains(target.cell); };
    const Petal& petal = **std::find_if(choices[digit].begin(), choices[digit].end(), reaches);
    const CellSet linked = petal.set->cells & position.places(digit);
    targets &= petal.seen[target.digit];
    step.groups.push_back({GroupRole::Set, petal.set->cells, petal.set->digits});
    step.links.push_back(
        {{{stem}, digit}, {linked, digit}, false, position.layout().house_holding(linked | CellSet{stem})});
    step.rely_on(petal.set->cells);
    step.complexity += petal.set->cells.size();
  }
  step.eliminate(position, targets, target.digit);
  return step;
}

void offer_blossoms_on(const Position& position, Cell stem, const std::vector<Petal>& petals, StepSink& sink) {
  const DigitSet stem_digits = position.candidates(stem);
  IdMap<Digit, PetalChoices> choices(position.layout().size());
  for (const Petal& petal : petals) {
    for (const Digit digit : stem_digits& petal.set->digits) {
      if (petal.seen[digit].contains(stem)) choices[digit].push_back(&petal);
    }
  }
  for (const Digit removed : position.layout().digits() - stem_digits) {
    CellSet targets = position.places(removed);
    for (const Digit digit : stem_digits) {
      CellSet reached;
      for (const Petal* petal : choices[digit]) reached |= petal->seen[removed];
      targets &= reached;
    }
    for (const Cell target : targets) sink.offer(blossom_step(position, stem, choices, {target, removed}));
  }
}

}  // namespace

// Whatever a stem cell holds, it locks one of its petals, and each petal would then hold the same digit.
void find_death_blossoms(const Position& position, StepSink& sink) {
  const Layout& layout = position.layout();
  const std::vector<AlmostLockedSet> sets = almost_locked_sets(position);
  std::vector<Petal> petals;
  for (const AlmostLockedSet& set : sets) {
    petals.push_back({&set, IdMap<Digit, CellSet>(layout.size())});
    for (const Digit digit : set.digits) {
      petals.back().seen[digit] = layout.common_peers(set.cells & position.places(digit)) & position.places(digit);
    }
  }
  for (const Cell stem : position.open_cells()) {
    const int count = position.candidates(stem).size();
    if (count >= 2 && count <= kMostPetals && sink.spend(std::ssize(petals)))
      offer_blossoms_on(position, stem, petals, sink);
  }
}

}  // namespace sudoku
