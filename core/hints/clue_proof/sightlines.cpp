#include <algorithm>

#include "clues/clues.hpp"
#include "hints/clue_proof/clue_proof.hpp"
#include "hints/drawing/parts.hpp"
#include "hints/refuter.hpp"

namespace sudoku {
namespace {

// Past this, the pairs that have not been tried are listed too.
constexpr std::int64_t kWorkToSpareSightlines = 1'000'000;

void add_sightline(const Position& position, Cell from, Cell to, Step& step) {
  const std::span<const Cell> through_clues = position.layout().extra_peers(from);
  if (std::find(through_clues.begin(), through_clues.end(), to) == through_clues.end()) return;
  const std::optional<int> clue = clue_making_peers(position.clues(), from, to);
  const auto is_same = [&](const Sightline& line) { return CellSet{line.from, line.to} == CellSet{from, to}; };
  if (!clue || std::any_of(step.sightlines.begin(), step.sightlines.end(), is_same)) return;
  step.sightlines.push_back({from, to, *clue});
  step.rely_on(Premise::of_clue(*clue));
}

void add_sightlines_between(const Position& position, const CellSet& some, const CellSet& others, Step& step) {
  for (const Cell from : some) {
    for (const Cell to : others) add_sightline(position, from, to, step);
  }
}

void add_those_of_blockers(const Position& position, Step& step) {
  const Layout& layout = position.layout();
  const CellSet blockers = cells_with_role(step, GroupRole::Blocker) - position.open_cells();
  if (blockers.empty()) return;
  CellSet blocked{step.placements.front().cell};
  if (!step.houses.empty()) {
    blocked = (layout.cell_set(step.houses.front().house) & position.open_cells()) - blocked;
    for (const Cell blocker : blockers) {
      for (const Membership& member : layout.memberships(blocker)) blocked -= layout.cell_set(member.house);
    }
  }
  add_sightlines_between(position, blockers, blocked, step);
}

// The cells of one part need no line between them: the part is drawn.
void add_those_around_parts(const Position& position, Step& step) {
  std::vector<CellSet> pieces{cells_with_role(step, GroupRole::Witness)};
  CellSet all = pieces.front();
  for (const Part& part : step.parts) {
    CellSet& cells = pieces.emplace_back();
    for (const Cell cell : part.cells) cells.insert(cell);
    add_sightlines_between(position, all - cells, cells - all, step);
    all |= cells;
  }
  for (const auto [cell, digit] : step.eliminations) {
    if (!all.contains(cell)) add_sightlines_between(position, all & position.places(digit), {cell}, step);
  }
}

// The proof is tried without each pair in turn.
void add_those_of_proof(const Position& position, Step& step) {
  Refuter refuter(position, step);
  Budget budget(kWorkToSpareSightlines);
  CellSet cells;
  for (const Candidate& used : step.candidates) cells.insert(used.cell);
  for (const Cell one : cells) {
    for (const Cell other : position.layout().extra_peers(one)) {
      if (other < one || !cells.contains(other) || !refuter.set_seeing(one, other, false)) continue;
      if (!refuter.has_counterexample(budget)) continue;
      refuter.set_seeing(one, other, true);
      add_sightline(position, one, other, step);
    }
  }
}

void rely_on_clues_in(const Branch& branch, Step& step) {
  for (const Inference& line : branch.inferences) {
    if (line.clue) step.rely_on(Premise::of_clue(*line.clue));
    for (const Branch& nested : line.refutation) rely_on_clues_in(nested, step);
  }
}

}  // namespace

void list_sightlines(const Position& position, Step& step) {
  if (!position.layout().has_extra_peers()) return;
  for (const Branch& branch : step.branches) rely_on_clues_in(branch, step);
  if (!step.branches.empty()) return;
  for (const std::vector<Link>* links : {&step.links, &step.end_links}) {
    for (const Link& link : *links) {
      if (link.clue && !link.part) add_sightlines_between(position, link.from.cells, link.to.cells, step);
    }
  }
  if (step.parts.empty()) {
    add_those_of_blockers(position, step);
    add_those_of_proof(position, step);
  } else if (step.links.empty()) {
    add_those_around_parts(position, step);
  }
}

}  // namespace sudoku
