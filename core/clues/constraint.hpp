#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "board/grid.hpp"
#include "clues/clues.hpp"
#include "clues/domains.hpp"

namespace sudoku {

// One part of a clue, such as a pair of cells or one line of an arrow, in a form that knows no rule by name.
class Constraint {
 public:
  enum class Type { Allowed, Distinct, Pair, Combination, LinearSum, StretchSum, Automaton };

  Constraint(const Constraint&) = delete;
  Constraint& operator=(const Constraint&) = delete;
  virtual ~Constraint() = default;

  Type type() const { return type_; }
  // The index of its clue in the puzzle.
  int clue() const { return clue_; }
  std::span<const Cell> cells() const { return cells_; }

  // The plain definition. Exact once all its cells are filled. Before that, false means that no digits in the blanks
  // could meet it, and filling more cells never makes it true again.
  virtual bool allows(const Grid& grid) const = 0;

  // Removes digits that are in no grid which it allows and in which no peers repeat; false if there is no such grid.
  // It may miss some, but is exact once each of its cells has one digit. It shares no code with `allows`.
  virtual bool prune(ClueDomains& domains) const = 0;

 protected:
  Constraint(Type type, int clue, std::vector<Cell> cells) : type_(type), clue_(clue), cells_(std::move(cells)) {}

 private:
  Type type_;
  int clue_;
  std::vector<Cell> cells_;
};

using ConstraintPtr = std::unique_ptr<const Constraint>;

// What `with_clues` makes of a list of clues.
struct CompiledClues {
  std::vector<Clue> clues;
  LayoutPtr board;                         // The layout before the clues added to it.
  std::vector<ConstraintPtr> constraints;  // In the order of their clues.
  std::vector<int> first_constraint;       // For each clue, and one past the last.
  std::vector<std::vector<House>> houses;  // For each clue.
};

// All the constraints, or those of one clue.
std::span<const ConstraintPtr> constraints_of(const Clues& clues);
std::span<const ConstraintPtr> constraints_of(const Clues& clues, int clue);

}  // namespace sudoku
