#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "hints/clues/requirement.hpp"

namespace sudoku {

// What one step looks at together.
struct Scope {
  const Requirement* first;
  const Requirement* second = nullptr;
  std::optional<Cell> witness = {};  // A cell beside them, which must keep a candidate.
  std::optional<House> house = {};   // A house whose places for each of `held` all lie in their cells.
  DigitSet held = {};
  // For a crowded house: the requirements after the first, and all its open cells.
  std::vector<const Requirement*> more = {};
  CellSet house_cells = {};

  CellSet cells() const;
};

// Searches the cells of a scope, and no others, for ways to fill them. Where a search takes too long, it reports a way,
// so nothing is removed unproved.
class WaySearch {
 public:
  // `domains` is only room to work in.
  WaySearch(const Position& position, const Scope& scope, ClueDomains& domains);

  // The scope's own candidates that are in no way.
  std::vector<Candidate> unsupported();
  // The digits in cells outside it, candidates or not, that would leave it no way.
  std::vector<Candidate> blockers();
  // Whether there is a way with only these digits in these cells.
  bool has_way_with(std::span<const Cell> cells, DigitSet digits);
  // Each way to fill `cells`. Nothing if there are more than `most`.
  std::vector<std::vector<Digit>> ways(std::span<const Cell> cells, std::size_t most);

  std::int64_t work() const { return work_; }

 private:
  bool settle();
  bool find_way();
  bool complete();
  void note_way();
  bool list_ways(std::span<const Cell> cells, std::size_t most, std::vector<Digit>& way,
                 std::vector<std::vector<Digit>>& found);

  const Position& position_;
  const Layout& layout_;
  Scope scope_;
  std::vector<const Requirement*> requirements_;
  CellSet cells_;
  std::vector<Cell> open_;
  ClueDomains& domains_;
  ClueDomains::Masks start_{};
  bool is_possible_;
  ClueDomains::Masks supported_{};
  // For each digit, the cells outside that see it in every way so far. Only kept for `blockers`.
  std::vector<CellSet> always_seen_;
  int work_per_node_ = 0;
  int nodes_left_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace sudoku
