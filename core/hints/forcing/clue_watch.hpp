#pragma once

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "hints/clues/clue_book.hpp"
#include "hints/forcing/trail.hpp"

namespace sudoku {

// Carries a trail's facts through the clues, and through the sums that the rule of 45 gives.
class ClueWatch {
 public:
  explicit ClueWatch(const Position& base);

  const Requirement& requirement(int index) const { return *watched_[index]; }

  // Starts afresh from the trail's candidates, with no requirement waiting.
  void start(const Trail& trail);
  // Takes note of the facts from `first` on, and adds those that the next requirement draws from them, if any does.
  // False on a contradiction.
  bool add_consequences(Trail& trail, int first);

  // All that the trail knew of the requirement's other cells when it drew the fact.
  std::vector<Literal> needs_of(const Trail& trail, const Fact& fact) const;
  // Those that the requirement cannot draw the fact without.
  std::vector<Literal> fewest_needs_of(const Trail& trail, const Fact& fact);

  std::int64_t take_work() { return std::exchange(work_, 0); }

 private:
  bool add_removals(Trail& trail, int index);
  bool add_denial(Trail& trail, int index);
  bool rules_out(const Requirement& requirement, const std::vector<Literal>& needs, Candidate candidate);

  const Position& base_;
  std::shared_ptr<ClueBook> book_;
  std::shared_ptr<const std::vector<Requirement>> sums_;
  std::vector<const Requirement*> watched_;  // Clues first.
  int clue_count_ = 0;
  IdMap<Cell, std::vector<int>> watchers_;
  // First in, first out, which keeps chains short. Sums wait until no clue does.
  struct Queue {
    std::vector<int> waiting;
    std::size_t next = 0;
  };
  std::array<Queue, 2> queues_;
  std::vector<char> is_waiting_;
  ClueDomains::Masks base_masks_{};
  ClueDomains::Masks masks_{};
  ClueDomains domains_;
  std::int64_t work_ = 0;
};

}  // namespace sudoku
