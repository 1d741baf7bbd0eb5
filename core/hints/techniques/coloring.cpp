#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

// Places of a digit joined by houses that have just two. One of the two colours is true throughout.
struct Cluster {
  std::array<CellSet, 2> colors;
  std::array<CellSet, 2> seen;  // The digit's places that see a cell of each colour.
  std::vector<Link> links;

  CellSet cells() const { return colors[0] | colors[1]; }
};

void spread(const Position& position, Digit digit, Cell cell, int color, Cluster& cluster) {
  const Layout& layout = position.layout();
  cluster.colors[color].insert(cell);
  cluster.seen[color] |= layout.peers(cell) & position.places(digit);
  for (const Membership& member : layout.memberships(cell)) {
    const SlotSet others = position.slots(digit, member.house).without(member.slot);
    if (!others.single()) continue;
    const Cell next = layout.cell_in(member.house, others.first());
    if (cluster.cells().contains(next)) continue;
    cluster.links.push_back({{{cell}, digit}, {{next}, digit}, true, member.house});
    spread(position, digit, next, 1 - color, cluster);
  }
}

std::vector<Cluster> clusters_of(const Position& position, Digit digit) {
  std::vector<Cluster> clusters;
  CellSet colored;
  for (const Cell cell : position.places(digit)) {
    if (colored.contains(cell)) continue;
    Cluster cluster;
    spread(position, digit, cell, 0, cluster);
    colored |= cluster.cells();
    if (!cluster.links.empty()) clusters.push_back(std::move(cluster));
  }
  return clusters;
}

// Draws a cluster with `color` in the first of the two roles.
void show(Step& step, const Cluster& cluster, int color, GroupRole first, GroupRole second) {
  step.groups.push_back({first, cluster.colors[color], step.digits});
  step.groups.push_back({second, cluster.colors[1 - color], step.digits});
  for (const Link& link : cluster.links) {
    step.links.push_back(link);
    step.rely_on(Premise::in_house(*link.house, link.from.digit));
  }
  step.complexity += cluster.cells().size();
}

// A weak link from one of `cells` to one of `others`; there must be one.
Link link_between(const Layout& layout, Digit digit, const CellSet& cells, const CellSet& others) {
  Cell from = cells.first();
  for (const Cell cell : cells) {
    if (layout.peers(cell).intersects(others)) from = cell;
  }
  const Cell to = (layout.peers(from) & others).first();
  return {{{from}, digit}, {{to}, digit}, false, layout.house_holding({from, to})};
}

void offer_simple(const Position& position, Digit digit, const Cluster& cluster, StepSink& sink) {
  for (const int color : {0, 1}) {
    const CellSet& cells = cluster.colors[color];
    if (!cells.intersects(cluster.seen[color])) continue;
    Step step(Technique::SimpleColoring, {digit});
    step.eliminate(position, cells, digit);
    // The two may see each other through a clue instead.
    if (const auto house = link_between(position.layout(), digit, cells, cells).house)
      step.mark(*house, HouseRole::Cover);
    show(step, cluster, color, GroupRole::ColorA, GroupRole::ColorB);
    sink.offer(std::move(step));
  }
  const CellSet trapped = (cluster.seen[0] & cluster.seen[1]) - cluster.cells();
  if (trapped.empty()) return;
  Step step(Technique::SimpleColoring, {digit});
  step.eliminate(position, trapped, digit);
  show(step, cluster, 0, GroupRole::ColorA, GroupRole::ColorB);
  sink.offer(std::move(step));
}

// Colour a of one cluster sees colour c of the other, so b or d is true. If a sees d as well, a is false.
void offer_multi(const Position& position, Digit digit, const Cluster& one, int a, const Cluster& other, int c,
                 StepSink& sink) {
  if (!one.seen[a].intersects(other.colors[c])) return;
  const bool sees_both = one.seen[a].intersects(other.colors[1 - c]);
  const CellSet trapped = (one.seen[1 - a] & other.seen[1 - c]) - one.cells() - other.cells();
  for (const bool whole_color : {true, false}) {
    if (whole_color ? !sees_both : trapped.empty()) continue;
    Step step(Technique::MultiColoring, {digit});
    step.eliminate(position, whole_color ? one.colors[a] : trapped, digit);
    show(step, one, a, GroupRole::ColorA, GroupRole::ColorB);
    show(step, other, c, GroupRole::ColorC, GroupRole::ColorD);
    step.links.push_back(link_between(position.layout(), digit, one.colors[a], other.colors[c]));
    if (whole_color) step.links.push_back(link_between(position.layout(), digit, one.colors[a], other.colors[1 - c]));
    sink.offer(std::move(step));
  }
}

}  // namespace

// A colour that stands twice in a house is false, and so is a place that sees both colours.
void find_simple_coloring(const Position& position, StepSink& sink) {
  for (const Digit digit : position.layout().digits()) {
    for (const Cluster& cluster : clusters_of(position, digit)) offer_simple(position, digit, cluster, sink);
  }
}

void find_multi_coloring(const Position& position, StepSink& sink) {
  for (const Digit digit : position.layout().digits()) {
    const std::vector<Cluster> clusters = clusters_of(position, digit);
    for (const Cluster& one : clusters) {
      for (const Cluster& other : clusters) {
        if (&one == &other) continue;
        for (int colors = 0; colors < 4; ++colors)
          offer_multi(position, digit, one, colors / 2, other, colors % 2, sink);
      }
    }
  }
}

}  // namespace sudoku
