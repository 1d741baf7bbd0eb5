#include <algorithm>
#include <vector>

#include "hints/clue_techniques/last_looks.hpp"
#include "hints/clues/clue_scan.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

constexpr int kMostCellsInCrowd = 20;
constexpr int kMostOpenCellsInHouse = 9;
constexpr int kMostCellsOutside = 5;
constexpr int kMostCluesInCrowd = 5;
constexpr int kMostCellsUnwatched = 4;
constexpr int kFewestCellsWatched = 3;

using Crowd = std::vector<const Requirement*>;

// Those with the most cells in the house, and the fewest outside it, get their place first.
Crowd crowd_in(House house, ClueScan& scan) {
  const Position& position = scan.position();
  const CellSet inside = position.layout().cell_set(house) & position.open_cells();
  Crowd crowd;
  CellSet cells = inside;
  for (int most_outside = 0; most_outside <= kMostCellsOutside; ++most_outside) {
    for (const Requirement& requirement : scan.clues()) {
      const CellSet open = scan.open_cells(requirement);
      if (!open.intersects(inside) || open.size() < 2 || (open - inside).size() != most_outside) continue;
      if (!requirement.is_basic(position.layout()) || (cells | open).size() > kMostCellsInCrowd) continue;
      if (!scan.wants(Technique::CrowdedHouse, info(Technique::CrowdedHouse).rating, requirement)) continue;
      if (most_outside > 0 && requirement.is_negative_rule()) continue;
      crowd.push_back(&requirement);
      cells |= open;
    }
  }
  return crowd;
}

Scope scope_of_crowd(const Position& position, House house, const Crowd& crowd) {
  return {.first = crowd.front(),
          .house = house,
          .held = position.open_digits(house),
          .more = {crowd.begin() + 1, crowd.end()},
          .house_cells = position.layout().cell_set(house) & position.open_cells()};
}

int clues_among(const Crowd& crowd) {
  std::vector<int> clues;
  for (const Requirement* requirement : crowd) {
    if (std::count(clues.begin(), clues.end(), requirement->clue()) == 0) clues.push_back(*requirement->clue());
  }
  return static_cast<int>(clues.size());
}

// With `around`, what is removed lies outside the crowd's cells. The step is rated `lowest` at least.
void offer_crowd(House house, Crowd crowd, bool around, Rating lowest, ClueScan& scan) {
  const auto removed_by = [&](const Crowd& some) {
    const Scope scope = scope_of_crowd(scan.position(), house, some);
    return around ? scan.blockers(scope) : scan.unsupported(scope);
  };
  const Rating base = info(Technique::CrowdedHouse).rating + (around ? 6 : 0);
  if (!scan.wants(Technique::CrowdedHouse, std::max(base, lowest))) return;
  std::vector<Candidate> removed = removed_by(crowd);
  if (removed.empty()) return;
  // As few clues as still remove something.
  for (auto at = std::ssize(crowd) - 1; at >= 0 && crowd.size() > 1; --at) {
    Crowd fewer = crowd;
    fewer.erase(fewer.begin() + at);
    std::vector<Candidate> still = removed_by(fewer);
    if (still.empty()) continue;
    crowd = std::move(fewer);
    removed = std::move(still);
  }
  const int clues = clues_among(crowd);
  if (clues > kMostCluesInCrowd) return;
  scan.offer(Technique::CrowdedHouse, std::max(base + 4 * (clues - 1), lowest),
             scope_of_crowd(scan.position(), house, crowd), std::move(removed));
}

// A small clue outside the house that sees all but a few of its open cells, as a palindrome's two ends can.
bool watches(const Requirement& requirement, House house, const ClueScan& scan) {
  const Layout& layout = scan.position().layout();
  const CellSet inside = layout.cell_set(house) & scan.position().open_cells();
  const CellSet open = scan.open_cells(requirement);
  if (open.size() < 2 || open.size() > kMostCellsOutside || open.intersects(inside)) return false;
  CellSet unseen = inside;
  for (const Cell cell : open) unseen -= layout.peers(cell);
  return requirement.is_basic(layout) && unseen.size() <= kMostCellsUnwatched &&
         inside.size() - unseen.size() >= kFewestCellsWatched;
}

}  // namespace

// The clues in one house share its digits with each other and with its other cells, and only some ways to do that work.
void find_crowded_houses(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const bool around : {false, true}) {
    for (const House house : position.layout().houses()) {
      if (position.open_slots(house).size() > kMostOpenCellsInHouse || sink.done()) continue;
      Crowd crowd = crowd_in(house, scan);
      if (!crowd.empty()) offer_crowd(house, std::move(crowd), around, Rating{}, scan);
    }
  }
}

// Each such clue joins the house's crowd by itself, and then they all do.
void find_watched_houses(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const bool around : {false, true}) {
    for (const House house : position.layout().houses()) {
      if (position.open_slots(house).size() > kMostOpenCellsInHouse) continue;
      const Crowd own = crowd_in(house, scan);
      Crowd all = own;
      for (const Requirement& requirement : scan.clues()) {
        if (sink.done() || !sink.empty()) return;
        if (!watches(requirement, house, scan)) continue;
        Crowd crowd = own;
        crowd.insert(crowd.begin(), &requirement);
        offer_crowd(house, std::move(crowd), around, kLastLookRating, scan);
        all.push_back(&requirement);
      }
      if (all.size() > own.size() + 1) offer_crowd(house, std::move(all), around, kLastLookRating, scan);
    }
  }
}

}  // namespace sudoku
