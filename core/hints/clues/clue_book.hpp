#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <vector>

#include "hints/clues/house_sums.hpp"

namespace sudoku {

// What the finders have worked out about one puzzle's clues. It only saves time: no result depends on what it holds.
class ClueBook {
 public:
  // Each thread keeps the book of the clues that it last looked at.
  static std::shared_ptr<ClueBook> of(const Position& position);

  explicit ClueBook(const Position& position);
  ClueBook(const ClueBook&) = delete;
  ClueBook& operator=(const ClueBook&) = delete;

  const std::vector<Requirement>& clues() const { return requirements_; }
  // From the rule of 45: all of them, or only those of one cell.
  std::shared_ptr<const std::vector<Requirement>> sums(const Position& position);
  std::shared_ptr<const std::vector<Requirement>> single_cell_sums(const Position& position);

  struct Findings {
    std::vector<Candidate> candidates;
    std::int64_t work = 0;
  };

  // What `compute` gave when it was last asked under this key, which must stand for all that it reads.
  template <class Compute>
  Findings remembered(std::uint64_t key, const Compute& compute) {
    if (results_.size() > kMostResults) results_.clear();
    const auto [place, is_new] = results_.try_emplace(key);
    if (is_new) place->second = compute();
    return place->second;
  }

  ClueDomains& scratch() { return scratch_; }

 private:
  static constexpr std::size_t kMostResults = 50'000;

  struct SumsOfGrid {
    Grid grid;
    std::shared_ptr<const std::vector<Requirement>> sums;
  };

  std::shared_ptr<const std::vector<Requirement>> renew(SumsOfGrid& kept, const Position& position, int most_cells);

  Clues owner_;
  std::vector<Requirement> requirements_;
  std::vector<ClueTotal> totals_;
  std::vector<HouseGroup> groups_;
  SumsOfGrid all_sums_;
  SumsOfGrid single_cell_sums_;
  std::unordered_map<std::uint64_t, Findings> results_;
  ClueDomains scratch_;
};

}  // namespace sudoku
