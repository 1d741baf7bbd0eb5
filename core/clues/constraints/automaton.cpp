#include "clues/constraints/automaton.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace sudoku {

AutomatonConstraint::AutomatonConstraint(int clue, std::vector<Cell> line, int size, Automaton automaton)
    : Constraint(Type::Automaton, clue, std::move(line)), size_(size), automaton_(std::move(automaton)) {
  std::vector<std::pair<int, std::uint16_t>> layer{{0, 0}};  // States, with their nodes.
  for (int place = 0; place < std::ssize(cells()); ++place) {
    const bool is_last = place + 1 == std::ssize(cells());
    std::vector<Edge>& edges = edges_.emplace_back();
    std::array<std::uint16_t, Automaton::kStates> node_of{};
    for (const auto& [state, from] : std::exchange(layer, {})) {
      for (int number = 1; number <= size; ++number) {
        const std::optional<int> next = automaton_.next(state, place, number);
        if (!next || (is_last && !automaton_.accepts(*next))) continue;
        std::uint16_t& to = node_of[*next];
        if (to == 0) {
          to = is_last ? 1 : node_count_++;
          layer.emplace_back(*next, to);
        }
        if (edges.empty() || edges.back().from != from || edges.back().to != to) edges.push_back({from, to, 0});
        edges.back().digits |= mask_of_number(number);
      }
    }
  }
}

bool AutomatonConstraint::allows(const Grid& grid) const {
  std::vector<int> states{0};
  for (int place = 0; place < std::ssize(cells()); ++place) {
    const Cell cell = cells()[place];
    std::array<bool, Automaton::kStates> is_listed{};
    for (const int state : std::exchange(states, {})) {
      for (int number = 1; number <= size_; ++number) {
        if (grid.filled(cell) && grid.number(cell) != number) continue;
        const std::optional<int> next = automaton_.next(state, place, number);
        if (next && !std::exchange(is_listed[*next], true)) states.push_back(*next);
      }
    }
  }
  return std::any_of(states.begin(), states.end(), automaton_.accepts);
}

bool AutomatonConstraint::prune(ClueDomains& domains) const {
  constexpr std::uint8_t kReached = 1;
  constexpr std::uint8_t kOnAcceptedRun = 2;
  // Kept between calls, to spare an allocation for each.
  thread_local std::vector<std::uint8_t> marks;
  marks.assign(node_count_, 0);
  marks[0] = kReached;
  for (std::size_t place = 0; place < edges_.size(); ++place) {
    const DigitMask digits = domains[cells()[place]];
    for (const Edge& edge : edges_[place]) marks[edge.to] |= (edge.digits & digits) != 0 ? marks[edge.from] : 0;
  }
  if (marks[1] == 0) return false;

  marks[1] = kOnAcceptedRun;
  for (std::size_t place = edges_.size(); place-- > 0;) {
    const DigitMask digits = domains[cells()[place]];
    unsigned kept = 0;
    for (const Edge& edge : edges_[place]) {
      if (marks[edge.to] != kOnAcceptedRun || marks[edge.from] == 0 || (edge.digits & digits) == 0) continue;
      marks[edge.from] = kOnAcceptedRun;
      kept |= edge.digits;
    }
    if (!domains.keep(cells()[place], kept)) return false;
  }
  return true;
}

}  // namespace sudoku
