#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/notation.hpp"
#include "hints/part.hpp"

// The words for a step's parts, which its sentences are made of.
namespace sudoku {

template <class Items, class Write>
std::vector<std::string> each_written(const Items& items, const Write& write) {
  std::vector<std::string> texts;
  texts.reserve(items.size());
  for (const auto& item : items) texts.push_back(write(item));
  return texts;
}

std::vector<std::string> cell_names(const Notation& name, const std::vector<Cell>& cells);
std::string open_cells_text(const Notation& name, const Part& part);

// "{1,8} or {4,5}".
std::string sets_text(const Notation& name, const std::vector<DigitSet>& sets, std::string_view conjunction);

// "r1c1 + r1c2 = r2c1 + 3".
std::string equation_text(const Notation& name, const CellSum& sum);

// "row 1 totals 45 and the sums there 17 + 12 = 29; 45 - 29 - 7 (placed) leaves r1c9 = 9".
std::string rule_of_45_text(const Notation& name, const CellSum& sum);

// "the 17 cage at r1c1", "the thermometer at r2c3", or "the sum r1c3 + r2c3 = 9".
std::string part_name(const Notation& name, const Part& part);

}  // namespace sudoku
