#include "hints/clues/tight_sums.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "hints/clues/house_groups.hpp"
#include "hints/clues/requirement.hpp"

namespace sudoku {
namespace {

constexpr int kMostHousesInTightSum = 10;
constexpr std::size_t kSumsKeptPerRound = 300;
// Slack is counted in quarters of a digit.
constexpr int kQuarters = 4;
// Cells that see each other cannot all take their highest digit, or their lowest. This is about what that costs each.
constexpr int kCrowdingAllowance = 2;
constexpr int kMostSlackVisited = 12 * kQuarters;
constexpr int kWorkPerSumTried = 30;

// A beam search that adds one house a round, and then whichever clues take up the slack. A sum's slack is how far its
// cells could exceed its total, with the added ones at their highest and the subtracted ones at their lowest.
class TightSumSearch {
 public:
  TightSumSearch(const Position& position, const std::vector<Addend>& clue_sums) : position_(position) {
    const Layout& layout = position.layout();
    for (const Cell cell : position.open_cells()) {
      const DigitSet digits = position.candidates(cell);
      if (digits.empty()) continue;
      const int width = number_of(digits.last()) - number_of(digits.first());
      const int allowance = 2 * width >= layout.size() - 1 ? kCrowdingAllowance : 0;
      lowest_[cell.index()] = kQuarters * number_of(digits.first()) + allowance;
      width_[cell.index()] = kQuarters * width - 2 * allowance;
    }
    for (const House house : layout.houses()) {
      const std::span<const Cell> cells = layout.cells(house);
      add_equation({Addend::Kind::WholeHouse, house.index(), 1, total_of_house(layout), {cells.begin(), cells.end()}});
    }
    houses_ = equations_.size();
    for (const Addend& addend : clue_sums) add_equation(addend);
    for (Equation& equation : equations_) {
      for (std::size_t clue = houses_; clue < equations_.size(); ++clue) {
        if (equations_[clue].cells.intersects(equation.cells)) equation.clues_met.push_back(clue);
      }
    }
  }

  void run(StepSink& sink, const std::function<bool(const std::vector<Addend>&)>& visit) {
    std::vector<Sum> kept{Sum{.signs = std::vector<std::int8_t>(equations_.size())}};
    for (int round = 0; round < kMostHousesInTightSum && houses_ < equations_.size(); ++round) {
      if (!sink.spend(kWorkPerSumTried * std::ssize(kept) * 2 * static_cast<std::int64_t>(houses_))) return;
      kept = with_one_more_house(kept);
      for (const Sum& sum : kept) {
        if (sum.slack > kMostSlackVisited) break;
        if (visit(addends_of(sum))) return;
      }
    }
  }

 private:
  struct Equation {
    Addend addend;
    std::vector<SumTerm> terms = {};  // The open cells.
    CellSet cells = {};
    int slack_at_lowest = 0;
    std::uint64_t key = 0;  // Adds up as the cells do, so three rows have the key of their three boxes.
    std::vector<std::size_t> clues_met = {};
  };
  struct Sum {
    std::vector<std::int8_t> signs;  // For each equation.
    CellWeights weights = {};
    int slack = 0;
    std::uint64_t key_of_houses = 0;
  };
  struct Growth {
    int slack;
    int from;
    int house;
    int sign;

    bool operator<(const Growth& other) const {
      return std::tie(slack, from, house, sign) < std::tie(other.slack, other.from, other.house, other.sign);
    }
  };

  void add_equation(const Addend& addend) {
    Equation equation{.addend = addend, .slack_at_lowest = -kQuarters * addend.total};
    CellWeights weights{};
    for (const Cell cell : addend.cells) ++weights[cell.index()];
    for (const Cell cell : addend.minus) --weights[cell.index()];
    for (const Cell cell : position_.layout().cells()) {
      const std::int8_t weight = weights[cell.index()];
      if (weight == 0) continue;
      if (position_.grid().filled(cell)) {
        equation.slack_at_lowest += weight * kQuarters * position_.grid().number(cell);
        continue;
      }
      equation.terms.push_back({cell, weight});
      equation.cells.insert(cell);
      equation.slack_at_lowest += weight * lowest_[cell.index()];
      equation.key += hashed(hashed(1, cell.index()), 0);
    }
    if (!equation.terms.empty()) equations_.push_back(std::move(equation));
  }

  int slack_gained(const Sum& sum, std::size_t equation, int sign) const {
    int gained = sign * equations_[equation].slack_at_lowest;
    for (const auto& [cell, weight] : equations_[equation].terms) {
      const std::int8_t before = sum.weights[cell.index()];
      gained += width_[cell.index()] * (std::max(before + sign * weight, 0) - std::max<int>(before, 0));
    }
    return gained;
  }

  void include(Sum& sum, std::size_t equation, int sign) const {
    sum.slack += slack_gained(sum, equation, sign);
    sum.signs[equation] = static_cast<std::int8_t>(sum.signs[equation] + sign);
    for (const auto& [cell, weight] : equations_[equation].terms) {
      sum.weights[cell.index()] = static_cast<std::int8_t>(sum.weights[cell.index()] + sign * weight);
    }
  }

  void fit_clues_around(Sum& sum, std::size_t changed) const {
    for (const std::size_t clue : equations_[changed].clues_met) {
      for (const int sign : {1, -1}) {
        if (sum.signs[clue] == sign || slack_gained(sum, clue, sign) >= 0) continue;
        include(sum, clue, sign);
        fit_clues_around(sum, clue);
        break;
      }
    }
  }

  void include_house(Sum& sum, std::size_t house, int sign) const {
    include(sum, house, sign);
    sum.key_of_houses += sign * equations_[house].key;
    fit_clues_around(sum, house);
  }

  // Least slack first.
  std::vector<Sum> with_one_more_house(const std::vector<Sum>& sums) {
    std::vector<Growth> growths;
    Sum trial;
    for (int from = 0; from < std::ssize(sums); ++from) {
      for (std::size_t house = 0; house < houses_; ++house) {
        if (sums[from].signs[house] != 0) continue;
        for (const int sign : {1, -1}) {
          trial = sums[from];
          include_house(trial, house, sign);
          growths.push_back({trial.slack, from, static_cast<int>(house), sign});
        }
      }
    }
    std::sort(growths.begin(), growths.end());
    std::vector<Sum> grown;
    for (const auto& [slack, from, house, sign] : growths) {
      if (grown.size() == kSumsKeptPerRound) break;
      if (!seen_.insert(sums[from].key_of_houses + sign * equations_[house].key).second) continue;
      include_house(grown.emplace_back(sums[from]), house, sign);
    }
    return grown;
  }

  std::vector<Addend> addends_of(const Sum& sum) const {
    std::vector<Addend> addends;
    for (std::size_t equation = 0; equation < equations_.size(); ++equation) {
      if (sum.signs[equation] == 0) continue;
      addends.push_back(equations_[equation].addend);
      addends.back().sign = sum.signs[equation] > 0 ? 1 : -1;
    }
    return addends;
  }

  const Position& position_;
  std::array<int, std::tuple_size_v<CellWeights>> lowest_{};
  std::array<int, std::tuple_size_v<CellWeights>> width_{};
  std::vector<Equation> equations_;  // Houses come first.
  std::size_t houses_ = 0;
  std::unordered_set<std::uint64_t> seen_ = {0};
};

}  // namespace

void visit_tight_sums(const Position& position, const std::vector<Addend>& clue_sums, StepSink& sink,
                      const std::function<bool(const std::vector<Addend>&)>& visit) {
  if (!clue_sums.empty()) TightSumSearch(position, clue_sums).run(sink, visit);
}

}  // namespace sudoku
