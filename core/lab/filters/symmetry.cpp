#include "lab/filters/filters.hpp"

namespace sudoku::lab {
namespace {

class SymmetryFilter : public Filter {
 public:
  SymmetryFilter(const Layout& layout, Breaking breaking)
      : breaking_(breaking), forest_(inequalities_of(layout, breaking)), domains_(layout.cell_count()) {
    for (const auto& [lesser, greater] : forest_) ordered_ |= CellSet{lesser, greater};
  }

  void apply(SearchState& state, std::span<const Candidate> /*gone*/, Budget& /*budget*/) override {
    for (const Cell cell : ordered_) domains_[cell] = state.position().domain(cell);
    if (!enforce_bounds(forest_, domains_) ||
        (breaking_ == Breaking::LexLeader && !may_be_lex_leader(state.layout(), state.position().grid()))) {
      return state.fail(ordered_);
    }
    for (const Cell cell : ordered_) state.narrow(cell, domains_[cell]);
  }

 private:
  Breaking breaking_;
  std::vector<Inequality> forest_;
  CellSet ordered_;
  IdMap<Cell, DigitSet> domains_;
};

}  // namespace

FilterPtr symmetry_filter(const Layout& layout, Breaking breaking) {
  return std::make_shared<SymmetryFilter>(layout, breaking);
}

}  // namespace sudoku::lab
