#pragma once

#include <cstdint>
#include <vector>

#include "board/budget.hpp"
#include "hints/matching.hpp"

namespace sudoku::lab {

using Domain = SmallSet<DomainValue>;

// A constraint on any number of variables, as the list of the tuples that satisfy it.
struct Table {
  std::vector<int> scope;
  std::vector<std::uint8_t> tuples;  // One after another, each with a value for each variable of the scope.
};

// The hidden-variable encoding, which leaves only binary constraints. Each table becomes a variable whose values are
// its tuples, and which agrees with each variable of its scope on that variable's place in the tuple.
class HiddenVariables {
 public:
  // How many tuples each hidden variable has left.
  using Sizes = std::vector<std::size_t>;

  // No table may have an empty scope.
  explicit HiddenVariables(std::vector<Table> tables);

  // Revises the arcs of one hidden variable, towards it and then away from it. False if it has no tuple left.
  bool revise(std::size_t hidden, std::vector<Domain>& domains, Budget& budget);

  // Lost tuples are only moved to the back, so the sizes alone bring them back.
  const Sizes& sizes() const { return sizes_; }
  void restore(const Sizes& sizes) { sizes_ = sizes; }

 private:
  std::vector<Table> tables_;
  Sizes sizes_;
};

}  // namespace sudoku::lab
