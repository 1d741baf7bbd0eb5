#pragma once

#include <optional>

#include "lab/branching.hpp"
#include "lab/propagation.hpp"

namespace sudoku::lab {

// MAC-LAH of Ansótegui and others, on the model with dual variables for the rows and columns. It tries both values of
// each variable that has two, and removes one that fails. It then branches where both values narrow the most.
class LookAhead : public Filter, public Branching {
 public:
  explicit LookAhead(const Layout& layout);

  // Arc consistency on the model, which must have run before each look ahead.
  std::vector<FilterPtr> model_filters() const;

  void apply(SearchState& state, std::span<const Candidate> gone, Budget& budget) override;
  Premise choose(const Position& position) const override;

 private:
  std::vector<Premise> variables(const Position& position) const;
  std::optional<std::int64_t> weigh(SearchState& state, Candidate value, Budget& budget);

  int lines_;
  Propagation propagation_;
  std::optional<Premise> best_;
};

}  // namespace sudoku::lab
