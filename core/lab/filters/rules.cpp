#include "hints/find.hpp"
#include "lab/filters/filters.hpp"

namespace sudoku::lab {
namespace {

class RuleFilter : public Filter {
 public:
  explicit RuleFilter(Technique rule) : query_{.techniques = {rule}} {}

  void apply(SearchState& state, std::span<const Candidate> /*gone*/, Budget& budget) override {
    // The simpler finders do not count their work.
    budget.spend(state.layout().cell_count() * state.layout().size());
    const std::optional<Step> step = simplest_of_family(state.position(), query_, budget);
    if (!step) return;
    for (const Candidate& candidate : step->eliminations) state.remove(candidate);
    for (const auto& [cell, digit] : step->placements) state.narrow(cell, {digit});
  }

 private:
  StepQuery query_;
};

}  // namespace

FilterPtr rule_filter(Technique rule) {
  return std::make_shared<RuleFilter>(rule);
}

}  // namespace sudoku::lab
