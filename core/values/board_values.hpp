#pragma once

#include <utility>

#include "board/cell_set.hpp"
#include "board/ids.hpp"
#include "board/small_set.hpp"
#include "values/value.hpp"

// Cells and houses count from 0, and digits from 1.
namespace sudoku {

Value to_value(Cell cell);
Value to_value(House house);
Value to_value(Digit digit);
Value to_value(Candidate candidate);
Value to_value(const CellSet& cells);
Value to_value(DigitSet digits);

template <typename Range, typename Convert>
Value list_of(const Range& items, const Convert& convert) {
  Value::List list;
  for (const auto& item : items) list.emplace_back(convert(item));
  return {std::move(list)};
}

template <typename Range>
Value list_of(const Range& items) {
  return list_of(items, [](const auto& item) { return to_value(item); });
}

}  // namespace sudoku
