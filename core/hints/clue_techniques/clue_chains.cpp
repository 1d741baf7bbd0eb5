#include <algorithm>

#include "clues/pruning.hpp"
#include "hints/clues/clue_scan.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

constexpr std::size_t kMostCellsInLinkingSum = 4;
constexpr int kMostCellsInGroup = 4;
constexpr int kGroupSurcharge = 8;

// Alternating chains in which two candidates that a clue does not allow together are weakly linked. Nodes are single
// candidates and, if those make no chain, groups of a digit's places in a house.
class ClueChainSearch {
 public:
  ClueChainSearch(const Position& position, StepSink& sink)
      : position_(position),
        layout_(position.layout()),
        sink_(sink),
        scan_(position, sink),
        weak_(static_cast<std::size_t>(layout_.cell_count()) * layout_.size()),
        strong_(weak_.size()) {}

  void run() {
    if (scan_.clues().empty()) return;
    add_plain_links();
    ClueDomains domains = domains_of(position_);
    const ClueDomains::Masks masks = domains.masks();
    for (const Requirement& requirement : scan_.clues()) add_links_through(requirement, masks, domains);
    for (const Requirement& sum : scan_.sums()) {
      if (sum.cells().size() <= kMostCellsInLinkingSum) add_links_through(sum, masks, domains);
    }
    search();
    if (!sink_.empty() || sink_.query().scale_forms_only) return;
    surcharge_ = kGroupSurcharge;
    if (!sink_.wants(rating_for(2))) return;
    for (const House house : layout_.houses()) {
      for (const Digit digit : position_.open_digits(house)) add_groups_in(house, digit);
    }
    search();
  }

 private:
  struct WeakEdge {
    int to;
    const Requirement* through = nullptr;
  };
  struct StrongEdge {
    int to;
    std::optional<House> house = {};
  };
  // A strong link, and the weak one that led to it from an earlier hop.
  struct Hop {
    int from;
    const StrongEdge* strong;
    const Requirement* through;
    int previous;
    int links;
  };

  int index_of(Candidate candidate) const { return candidate.cell.index() * layout_.size() + candidate.digit.index(); }
  Candidate candidate_at(int index) const { return {Cell(index / layout_.size()), Digit(index % layout_.size())}; }
  // Groups come after the candidates.
  int first_group() const { return layout_.cell_count() * layout_.size(); }
  ChainNode node_at(int index) const {
    if (index >= first_group()) return groups_[index - first_group()];
    return {{candidate_at(index).cell}, candidate_at(index).digit};
  }

  int node_for(const CellSet& cells, Digit digit) {
    if (cells.size() == 1) return index_of({cells.first(), digit});
    const auto is_it = [&](const ChainNode& group) { return group.digit == digit && group.cells == cells; };
    const auto known = std::find_if(groups_.begin(), groups_.end(), is_it);
    const int index = first_group() + static_cast<int>(known - groups_.begin());
    sink_.spend(std::ssize(groups_));
    if (known != groups_.end()) return index;
    groups_.push_back({cells, digit});
    strong_.emplace_back();
    weak_.emplace_back();
    for (const Cell peer : layout_.common_peers(cells) & position_.places(digit)) {
      weak_[index].push_back({index_of({peer, digit})});
      weak_[index_of({peer, digit})].push_back({index});
    }
    return index;
  }

  // The places that one cell outside the house sees, through a house or a clue, are strongly linked to the rest.
  void add_groups_in(House house, Digit digit) {
    const CellSet places = position_.places(digit, house);
    const CellSet outside = position_.places(digit) - places;
    if (places.size() < 3) return;
    for (const Cell cell : outside) {
      const CellSet seen = places & layout_.peers(cell);
      const CellSet rest = places - seen;
      if (seen.empty() || rest.empty() || std::max(seen.size(), rest.size()) > kMostCellsInGroup) continue;
      if (!layout_.common_peers(rest).intersects(outside)) continue;
      const int one = node_for(seen, digit);
      const int other = node_for(rest, digit);
      const auto is_it = [other](const StrongEdge& edge) { return edge.to == other; };
      if (std::any_of(strong_[one].begin(), strong_[one].end(), is_it)) continue;
      strong_[one].push_back({other, house});
      strong_[other].push_back({one, house});
    }
  }

  const WeakEdge* weak_edge(int from, int to) const {
    const std::vector<WeakEdge>& edges = weak_[from];
    const auto edge = std::find_if(edges.begin(), edges.end(), [to](const WeakEdge& each) { return each.to == to; });
    return edge == edges.end() ? nullptr : &*edge;
  }

  void add_plain_links() {
    for (const Cell cell : position_.open_cells()) {
      const DigitSet digits = position_.candidates(cell);
      for (const Digit digit : digits) {
        const int from = index_of({cell, digit});
        for (const Digit other : digits.without(digit)) {
          weak_[from].push_back({index_of({cell, other})});
          if (digits.size() == 2) strong_[from].push_back({index_of({cell, other})});
        }
        for (const Cell peer : layout_.peers(cell) & position_.places(digit)) {
          weak_[from].push_back({index_of({peer, digit})});
        }
        for (const Membership& member : layout_.memberships(cell)) {
          const SlotSet others = position_.slots(digit, member.house).without(member.slot);
          if (!others.single()) continue;
          strong_[from].push_back({index_of({layout_.cell_in(member.house, others.first()), digit}), member.house});
        }
        sink_.spend(std::ssize(weak_[from]));
      }
    }
  }

  void add_links_through(const Requirement& requirement, const ClueDomains::Masks& masks, ClueDomains& domains) {
    const Requirement::Shape shape = requirement.shape();
    if (shape == Requirement::Shape::Marks || shape == Requirement::Shape::Star) return;
    const CellSet open = scan_.open_cells(requirement);
    for (const Cell cell : open) {
      for (const Digit digit : position_.candidates(cell)) {
        // Every weak link of a chain has an end with a strong one.
        const int from = index_of({cell, digit});
        if (strong_[from].empty() || !sink_.spend(requirement.pruning_work(layout_))) continue;
        domains.reset(masks);
        domains.keep(cell, mask_of(digit));
        if (!narrow(layout_, requirement, domains)) continue;
        for (const Cell other : open) {
          for (const Digit lost : position_.candidates(other) - DigitSet::from_bits(domains[other])) {
            const int to = index_of({other, lost});
            if (weak_edge(from, to) != nullptr) continue;
            weak_[from].push_back({to, &requirement});
            weak_[to].push_back({from, &requirement});
          }
        }
      }
    }
  }

  Rating rating_for(int links) const {
    return info(Technique::ClueChain).rating + (surcharge_ + length_increment(2 * links + 2));
  }

  void search() {
    for (int start = 0; start < std::ssize(strong_) && !sink_.done(); ++start) {
      if (!strong_[start].empty()) search_from(start);
    }
  }

  // Breadth first. If the start is false, the end of each hop is true.
  void search_from(int start) {
    std::vector<char> is_used(weak_.size());
    std::vector<char> is_rival_of_start(weak_.size());
    for (const WeakEdge& edge : weak_[start]) is_rival_of_start[edge.to] = 1;
    hops_.clear();
    const auto leave = [&](int from, const Requirement* through, int previous, int links) {
      if (is_used[from] != 0) return;
      for (const StrongEdge& edge : strong_[from]) {
        if (is_used[edge.to] != 0) continue;
        is_used[from] = is_used[edge.to] = 1;
        hops_.push_back({from, &edge, through, previous, links});
      }
    };
    leave(start, nullptr, -1, 1);
    for (int at = 0; at < std::ssize(hops_); ++at) {
      const Hop hop = hops_[at];
      const std::vector<WeakEdge>& onwards = weak_[hop.strong->to];
      if (!sink_.wants(rating_for(hop.links), hop.links) || !sink_.spend(2 * std::ssize(onwards))) return;
      std::vector<int> removed;
      for (const WeakEdge& edge : onwards) {
        if (is_rival_of_start[edge.to] != 0 && edge.to < first_group()) removed.push_back(edge.to);
        leave(edge.to, edge.through, at, hop.links + 1);
      }
      if (removed.empty()) continue;
      offer(start, at, removed);
      return;
    }
  }

  Link weak_link(int from, int to, const Requirement* through, Step& step) const {
    Link link{node_at(from), node_at(to), false};
    if (through != nullptr) {
      link.part = rely_on(position_, *through, step);
      link.clue = through->clue();
    } else if (link.from.digit == link.to.digit) {
      link.house = layout_.house_holding(link.from.cells | link.to.cells);
    }
    return link;
  }

  void offer(int start, int last, const std::vector<int>& removed) {
    Step step(Technique::ClueChain);
    step.rating = rating_for(hops_[last].links);
    step.complexity = hops_[last].links;
    for (int at = last; at >= 0; at = hops_[at].previous) {
      const Hop& hop = hops_[at];
      const Link strong{node_at(hop.from), node_at(hop.strong->to), true, hop.strong->house};
      step.digits |= {strong.from.digit, strong.to.digit};
      step.rely_on(strong.house ? Premise::in_house(*strong.house, strong.from.digit)
                                : Premise::in_cell(strong.from.cells.first()));
      step.links.push_back(strong);
      if (hop.previous >= 0)
        step.links.push_back(weak_link(hops_[hop.previous].strong->to, hop.from, hop.through, step));
    }
    std::reverse(step.links.begin(), step.links.end());
    for (const int target : removed) {
      step.eliminations.push_back(candidate_at(target));
      for (const int end : {start, hops_[last].strong->to}) {
        step.end_links.push_back(weak_link(end, target, weak_edge(end, target)->through, step));
      }
    }
    const auto is_by_clue = [](const Link& link) { return link.from.digit == link.to.digit && !link.house; };
    const bool sees_through_clue = std::any_of(step.links.begin(), step.links.end(), is_by_clue) ||
                                   std::any_of(step.end_links.begin(), step.end_links.end(), is_by_clue);
    if (!step.parts.empty() || (!groups_.empty() && sees_through_clue)) sink_.offer(std::move(step));
  }

  const Position& position_;
  const Layout& layout_;
  StepSink& sink_;
  ClueScan scan_;
  std::vector<std::vector<WeakEdge>> weak_;
  std::vector<std::vector<StrongEdge>> strong_;
  std::vector<ChainNode> groups_;
  std::vector<Hop> hops_;
  int surcharge_ = 0;
};

}  // namespace

// One end of the chain is true, so a candidate that neither end allows is false.
void find_clue_chains(const Position& position, StepSink& sink) {
  ClueChainSearch(position, sink).run();
}

}  // namespace sudoku
