#include <algorithm>
#include <optional>
#include <utility>

#include "lab/filters/filters.hpp"
#include "lab/hidden_variables.hpp"

namespace sudoku::lab {
namespace {

// Adds every way to go on from `tuple` with digits that are not yet used.
void list_permutations(const Position& position, Table& table, std::vector<std::uint8_t>& tuple, DigitSet used) {
  if (tuple.size() == table.scope.size()) {
    table.tuples.insert(table.tuples.end(), tuple.begin(), tuple.end());
    return;
  }
  for (const Digit digit : position.domain(Cell(table.scope[tuple.size()])) - used) {
    tuple.push_back(static_cast<std::uint8_t>(digit.index()));
    list_permutations(position, table, tuple, used.with(digit));
    tuple.pop_back();
  }
}

std::vector<Table> tables_of_houses(const Position& position) {
  std::vector<Table> tables;
  for (const House house : position.layout().houses()) {
    Table& table = tables.emplace_back();
    for (const Cell cell : position.layout().cells(house)) table.scope.push_back(cell.index());
    std::vector<std::uint8_t> tuple;
    list_permutations(position, table, tuple, {});
    table.tuples.shrink_to_fit();
  }
  return tables;
}

class HiddenVariableFilter : public Filter {
 public:
  void apply(SearchState& state, std::span<const Candidate> gone, Budget& budget) override {
    const Layout& layout = state.layout();
    if (!network_) network_.emplace(tables_of_houses(state.position()));
    history_.emplace_back(state.mark(), network_->sizes());

    CellSet changed;
    for (const Candidate& candidate : gone) changed.insert(candidate.cell);
    std::vector<Domain> domains;
    for (const Cell cell : layout.cells()) domains.push_back(Domain::from_bits(state.position().domain(cell).bits()));
    for (const House house : layout.houses()) {
      if (!changed.intersects(layout.cell_set(house))) continue;
      if (!network_->revise(house.index(), domains, budget)) return state.fail(layout.cell_set(house));
    }
    for (const Cell cell : layout.cells()) state.narrow(cell, DigitSet::from_bits(domains[cell.index()].bits()));
  }

  void undo(SearchState::Mark mark) override {
    for (; !history_.empty() && history_.back().first > mark; history_.pop_back()) {
      network_->restore(history_.back().second);
    }
  }

 private:
  std::optional<HiddenVariables> network_;
  std::vector<std::pair<SearchState::Mark, HiddenVariables::Sizes>> history_;
};

}  // namespace

FilterPtr hidden_variable_filter() {
  return std::make_shared<HiddenVariableFilter>();
}

}  // namespace sudoku::lab
