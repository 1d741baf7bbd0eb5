#include "hints/clues/house_sums.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include "hints/catalogue.hpp"

namespace sudoku {
namespace {

// Cells that may repeat a digit, or that count against each other, soon say nothing.
constexpr int kMostRepeatableCells = 6;
constexpr int kMostMixedCells = 4;

Rating rating_of_sum(const HouseSum& sum) {
  const int more_houses = std::min(static_cast<int>(sum.group->houses.size()) - 1, 4);
  const int cells = static_cast<int>(sum.terms.size());
  const Rating base = info(sum.technique).rating;
  if (sum.technique == Technique::Innie || sum.technique == Technique::Outie) {
    return base + std::array{0, 8, 12, 17, 19}[more_houses];
  }
  return base + (4 * more_houses + (sum.is_distinct ? 4 : 6) * std::max(cells - 2, 0) + (sum.is_distinct ? 0 : 4));
}

class HouseSumSearch {
 public:
  HouseSumSearch(const Position& position, int most_cells) : position_(position), most_cells_(most_cells) {}

  void search(const HouseGroup& group) {
    const CellSet& open = position_.open_cells();
    const int uncovered = (group.uncovered & open).size();
    if (uncovered > most_cells_ || !group.cells.intersects(open)) return;
    choices_.clear();
    int fewest = 0;
    for (const ClueTotal* total : group.crossing) {
      const CellSet cells = total->cells & open;
      const int inside = (cells & group.cells).size();
      const int bulbs = total->bulb && open.contains(*total->bulb) ? 1 : 0;
      choices_.push_back({inside, cells.size() - inside, bulbs});
      fewest += choices_.back().fewest();
      if (uncovered + fewest > most_cells_) return;
    }
    group_ = &group;
    choose(0, 0, uncovered, 0, fewest);
  }

  std::vector<Requirement> take() {
    std::vector<std::pair<int, int>> order;
    order.reserve(found_.size());
    for (const Requirement& sum : found_) order.emplace_back(sum.house_sum()->rating.tenths, order.size());
    std::sort(order.begin(), order.end());
    std::vector<Requirement> sorted;
    sorted.reserve(order.size());
    for (const auto& [rating, index] : order) sorted.push_back(std::move(found_[index]));
    return sorted;
  }

 private:
  // The open cells of a total that crosses the border.
  struct Choice {
    int inside;
    int outside;
    int bulbs;

    int fewest() const { return std::min(inside, outside + bulbs); }
  };

  // Each crossing total is left, with its innies, or counted, with its outies.
  void choose(std::size_t next, std::uint64_t counted, int added, int subtracted, int fewest_more) {
    const int most = added > 0 && subtracted > 0 ? std::min(most_cells_, kMostMixedCells) : most_cells_;
    if (added + subtracted + fewest_more > most) return;
    if (next == choices_.size()) return state(counted);
    const Choice choice = choices_[next];
    const int rest = fewest_more - choice.fewest();
    if (choice.inside == 0 || choice.outside + choice.bulbs > 0) {
      choose(next + 1, counted, added + choice.inside, subtracted, rest);
    }
    if (choice.inside > 0) {
      choose(next + 1, counted | std::uint64_t{1} << next, added + choice.bulbs, subtracted + choice.outside, rest);
    }
  }

  void state(std::uint64_t counted) {
    const HouseGroup& group = *group_;
    HouseSum sum{.total = total_of_house(position_.layout()) * static_cast<int>(group.houses.size()),
                 .group = &group,
                 .counted = counted};
    CellSet added = group.cells;
    CellSet subtracted;
    CellSet bulbs;
    const auto take_off = [&](const ClueTotal& total) {
      added -= total.cells;
      subtracted |= total.cells - group.cells;
      sum.total -= total.total;
    };
    for (const ClueTotal* total : group.inner) take_off(*total);
    CellWeights weights{};
    for (std::size_t at = 0; at < group.crossing.size(); ++at) {
      if ((counted >> at & 1) == 0) continue;
      take_off(*group.crossing[at]);
      if (const std::optional<Cell> bulb = group.crossing[at]->bulb) {
        bulbs.insert(*bulb);
        ++weights[bulb->index()];
      }
    }
    // With no open cell taken off, this would be no more than the houses say by themselves.
    if (!(group.cells - added).intersects(position_.open_cells())) return;

    for (const Cell cell : added | subtracted | bulbs) {
      const int weight = weights[cell.index()] + (added.contains(cell) ? 1 : 0) - (subtracted.contains(cell) ? 1 : 0);
      if (position_.grid().filled(cell)) {
        sum.total -= weight * position_.grid().number(cell);
      } else if (weight != 0) {
        sum.terms.push_back({cell, weight});
      }
    }
    if (!sum.terms.empty() && classify(sum, bulbs.any())) keep(std::move(sum));
  }

  // False if the sum is not worth a look.
  bool classify(HouseSum& sum, bool has_arrows) const {
    const auto is_added = [](SumTerm term) { return term.weight > 0; };
    const bool are_outies = std::none_of(sum.terms.begin(), sum.terms.end(), is_added);
    if (are_outies) {
      for (SumTerm& term : sum.terms) term.weight = -term.weight;
      sum.total = -sum.total;
    }
    CellSet cells;
    sum.is_distinct = true;
    for (const auto& [cell, weight] : sum.terms) {
      sum.is_distinct &= weight == 1 && cells.within(position_.layout().peers(cell));
      cells.insert(cell);
    }
    if (!sum.is_distinct && std::ssize(sum.terms) > kMostRepeatableCells) return false;
    for (const ClueTotal* total : group_->crossing) {
      if (!sum.is_distinct || total->bulb || !cells.within(total->cells)) continue;
      if (cells == (total->cells & position_.open_cells())) return false;
      if (cells.size() > 1 && position_.clues()[total->clue].kind == ClueKind::Cage) sum.splits = total->clue;
    }

    if (has_arrows) {
      sum.technique = Technique::HouseTotal;
    } else if (!std::all_of(sum.terms.begin(), sum.terms.end(), is_added)) {
      sum.technique = Technique::InnieOutie;
    } else if (sum.terms.size() == 1) {
      sum.technique = are_outies ? Technique::Outie : Technique::Innie;
    } else if (sum.splits) {
      sum.technique = Technique::SplitCage;
    } else {
      sum.technique = are_outies ? Technique::Outies : Technique::Innies;
    }
    sum.rating = rating_of_sum(sum);
    return true;
  }

  void keep(HouseSum sum) {
    Requirement requirement(std::move(sum));
    if (stated_.insert(requirement.key()).second) found_.push_back(std::move(requirement));
  }

  const Position& position_;
  int most_cells_;
  const HouseGroup* group_ = nullptr;
  std::vector<Choice> choices_;
  std::unordered_set<std::uint64_t> stated_;
  std::vector<Requirement> found_;
};

}  // namespace

std::vector<Requirement> house_sums(const Position& position, std::span<const HouseGroup> groups, int most_cells) {
  HouseSumSearch search(position, most_cells);
  for (const HouseGroup& group : groups) search.search(group);
  return search.take();
}

}  // namespace sudoku
