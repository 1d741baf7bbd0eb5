#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "board/position.hpp"
#include "clues/constraint.hpp"
#include "clues/constraints/combination.hpp"
#include "clues/constraints/linear_sum.hpp"
#include "hints/step.hpp"

namespace sudoku {

struct HouseGroup;

// Mixes a value into a hash.
constexpr std::uint64_t hashed(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15U + 1;
  return hash ^ hash >> 29;
}

// A total that the rule of 45 gives for some open cells.
struct HouseSum {
  std::vector<SumTerm> terms;
  int total = 0;
  bool is_distinct = false;  // The cells are all added, and see each other, as in a cage.
  const HouseGroup* group = nullptr;
  std::uint64_t counted = 0;  // A bit for each of the group's crossing sums that is taken off.
  std::optional<int> splits = {};
  Technique technique = Technique::Innies;
  Rating rating = {};
};

// What a player looks at as one thing: a clue, a piece of one, or a sum from the rule of 45.
class Requirement {
 public:
  enum class Shape {
    Marks,  // Cells that are each limited by themselves, as odd ones are.
    Pair,
    Star,  // A cell, which comes first, and its neighbours under a negative rule.
    Whole,
  };

  // The constraints of the clue that speak of these cells and no others.
  Requirement(const Clues& clues, int clue, Shape shape, std::span<const Cell> cells);
  Requirement(const Clues& clues, Shape shape, std::vector<const Constraint*> constraints);
  explicit Requirement(HouseSum sum);

  std::optional<int> clue() const { return clue_; }
  bool is(ClueKind kind) const { return clue_ && kind_ == kind; }
  ClueKind kind() const { return kind_; }
  Shape shape() const { return shape_; }
  std::span<const Cell> cells() const { return cells_; }
  const CellSet& cell_set() const { return cell_set_; }
  const std::optional<HouseSum>& house_sum() const { return house_sum_; }
  // Equal for requirements of one puzzle that say the same.
  std::uint64_t key() const { return key_; }

  bool is_negative_rule() const { return clue_ && kind_ >= ClueKind::NonConsecutive && kind_ <= ClueKind::NegativeXv; }
  // False for a stretch of a line, or a cell with its neighbours, which say little more than their pairs do.
  bool is_basic(const Layout& layout) const;
  // About what it takes to prune by it once, in the units of `Budget`.
  int pruning_work(const Layout& layout) const;

  std::span<const Constraint* const> constraints(const Layout& layout) const;
  // Null unless the cells hold one of a list of sets: a cage, a renban, or a sum of cells that all differ.
  const CombinationConstraint* combinations(const Layout& layout) const;
  // Null unless this is a clue's sum in which digits may repeat.
  const LinearSumConstraint* linear_sum() const;

 private:
  void add_cell(Cell cell);

  std::optional<int> clue_;
  ClueKind kind_ = ClueKind::Cage;
  Shape shape_ = Shape::Whole;
  std::vector<Cell> cells_;
  CellSet cell_set_;
  std::optional<HouseSum> house_sum_;
  std::uint64_t key_ = 0;
  // Most sums from the rule of 45 are never looked at, so their constraint is made when it is first wanted.
  mutable std::vector<const Constraint*> constraints_;
  mutable std::shared_ptr<const Constraint> made_;
};

// Each clue whole, and in the pieces that a player would look at. Clues that only make houses or peers have none.
std::vector<Requirement> requirements_of(const Clues& clues);

// Prunes by the requirements, and by singles among `cells`, until nothing changes. False on a contradiction.
bool narrow(const Layout& layout, std::span<const Requirement* const> requirements, const CellSet& cells,
            ClueDomains& domains);
bool narrow(const Layout& layout, const Requirement& requirement, ClueDomains& domains);

}  // namespace sudoku
