#include "lab/hidden_variables.hpp"

#include <algorithm>
#include <utility>

namespace sudoku::lab {

HiddenVariables::HiddenVariables(std::vector<Table> tables) : tables_(std::move(tables)) {
  for (const Table& table : tables_) sizes_.push_back(table.tuples.size() / table.scope.size());
}

bool HiddenVariables::revise(std::size_t hidden, std::vector<Domain>& domains, Budget& budget) {
  Table& table = tables_[hidden];
  std::size_t& size = sizes_[hidden];
  const std::size_t arity = table.scope.size();
  budget.spend(static_cast<std::int64_t>(size * arity));

  std::vector<Domain> supported(arity);
  for (std::size_t index = 0; index < size;) {
    std::uint8_t* const tuple = &table.tuples[index * arity];
    std::size_t agreed = 0;
    while (agreed < arity && domains[table.scope[agreed]].contains(DomainValue(tuple[agreed]))) ++agreed;
    if (agreed == arity) {
      for (std::size_t place = 0; place < arity; ++place) supported[place].insert(DomainValue(tuple[place]));
      ++index;
    } else if (--size != index) {
      std::swap_ranges(tuple, tuple + arity, &table.tuples[size * arity]);
    }
  }
  for (std::size_t place = 0; place < arity; ++place) domains[table.scope[place]] = supported[place];
  return size > 0;
}

}  // namespace sudoku::lab
