#include <algorithm>
#include <vector>

#include "hints/drawing/drawing_checker.hpp"
#include "hints/drawing/parts.hpp"

namespace sudoku {
namespace {

// Follows a drawing's links as a player would: along a strong one from a false node, along a weak one from a true one.
// It takes the links on trust, and so does not care what they run through.
class LinkWalk {
 public:
  LinkWalk(const Position& position, const Step& step) : position_(position), layout_(position.layout()), step_(step) {
    nodes_.reserve(2 * step.links.size());
    for (const Link& link : step.links) {
      const int from = index_of(link.from);
      const int to = index_of(link.to);
      (link.strong ? strong_ : weak_).push_back({from, to});
    }
    for (const Link& link : step.end_links) {
      const int from = index_of(link.from);
      weak_.push_back({from, index_of(link.to)});
    }
    for (const Link& link : step.links) add_rivals_along(link);
    for (const Group& group : step.groups) {
      if (group.role == GroupRole::ColorA) add_clashes_in(group);
    }
  }

  // Whether it ends in a contradiction to suppose that the candidate is true, or that it is false.
  bool refutes(Candidate candidate, bool holds) {
    const ChainNode supposed{{candidate.cell}, candidate.digit};
    for (Node& node : nodes_) {
      const bool is_supposed = same_node(node.place, supposed);
      node.is_true = holds && is_supposed;
      node.is_false = holds ? are_rivals(layout_, supposed, node.place) : is_supposed;
    }
    for (const Group& group : step_.groups) {
      if (holds && group.role == GroupRole::Set) lock_if_robbed(group, supposed);
    }
    while (follow_links()) {
    }
    const auto is_both = [](const Node& node) { return node.is_true && node.is_false; };
    return std::any_of(nodes_.begin(), nodes_.end(), is_both) || pivot_is_emptied();
  }

 private:
  struct Node {
    ChainNode place;
    bool is_true = false;
    bool is_false = false;
  };
  struct Edge {
    int one;
    int other;
  };

  int index_of(const ChainNode& place) {
    for (int index = 0; index < std::ssize(nodes_); ++index) {
      if (same_node(nodes_[index].place, place)) return index;
    }
    nodes_.push_back({place});
    return static_cast<int>(nodes_.size()) - 1;
  }

  template <class IsOne, class IsOther>
  void add_rivals(const IsOne& is_one, const IsOther& is_other) {
    for (int one = 0; one < std::ssize(nodes_); ++one) {
      const ChainNode& place = nodes_[one].place;
      if (!is_one(place.cells)) continue;
      for (int other = 0; other < std::ssize(nodes_); ++other) {
        const ChainNode& rival = nodes_[other].place;
        if (is_other(rival.cells) && are_rivals(layout_, place, rival)) weak_.push_back({one, other});
      }
    }
  }

  // A line between cells that see each other also serves as a weak link, and for each digit that is drawn in both.
  void add_rivals_along(const Link& link) {
    add_rivals([&link](const CellSet& cells) { return cells == link.from.cells; },
               [&link](const CellSet& cells) { return cells == link.to.cells; });
  }

  // A colour that stands twice in a house is shown by marking the house. Two cells that a clue makes peers have none.
  void add_clashes_in(const Group& color) {
    for (const Cell cell : color.cells) {
      for (const Cell peer : layout_.extra_peers(cell)) {
        if (!color.cells.contains(peer)) continue;
        add_rivals([cell](const CellSet& cells) { return cells == CellSet{cell}; },
                   [peer](const CellSet& cells) { return cells == CellSet{peer}; });
      }
    }
    for (const House cover : houses_with_role(step_, HouseRole::Cover)) {
      const CellSet clashing = color.cells & layout_.cell_set(cover);
      const auto clashes = [&clashing](const CellSet& cells) { return cells.within(clashing); };
      add_rivals(clashes, clashes);
    }
  }

  // An almost locked set that loses one digit holds all its others.
  void lock_if_robbed(const Group& set, const ChainNode& supposed) {
    if (!set.digits.contains(supposed.digit) ||
        !are_rivals(layout_, supposed, node_of_set(position_, set, supposed.digit)))
      return;
    for (Node& node : nodes_) {
      const Digit digit = node.place.digit;
      node.is_true |= digit != supposed.digit && same_node(node.place, node_of_set(position_, set, digit));
    }
  }

  // Says whether anything new followed.
  bool follow_links() {
    bool grew = false;
    const auto imply = [&grew](bool cause, bool& effect) {
      if (cause && !effect) grew = effect = true;
    };
    for (const auto [one, other] : strong_) {
      imply(nodes_[one].is_false, nodes_[other].is_true);
      imply(nodes_[other].is_false, nodes_[one].is_true);
    }
    for (const auto [one, other] : weak_) {
      imply(nodes_[one].is_true, nodes_[other].is_false);
      imply(nodes_[other].is_true, nodes_[one].is_false);
    }
    return grew;
  }

  bool pivot_is_emptied() const {
    const CellSet pivot = cells_with_role(step_, GroupRole::Pivot);
    DigitSet left = position_.candidates(pivot);
    for (const Node& node : nodes_) {
      if (node.is_false && node.place.cells == pivot) left.erase(node.place.digit);
    }
    return pivot.any() && left.empty();
  }

  const Position& position_;
  const Layout& layout_;
  const Step& step_;
  std::vector<Node> nodes_;
  std::vector<Edge> strong_;
  std::vector<Edge> weak_;
};

}  // namespace

bool links_lead_to_conclusions(const Position& position, const Step& step) {
  LinkWalk walk(position, step);
  const auto cannot_be_true = [&walk](Candidate removed) { return walk.refutes(removed, true); };
  const auto cannot_be_false = [&walk](Candidate placed) { return walk.refutes(placed, false); };
  return std::all_of(step.eliminations.begin(), step.eliminations.end(), cannot_be_true) &&
         std::all_of(step.placements.begin(), step.placements.end(), cannot_be_false);
}

}  // namespace sudoku
