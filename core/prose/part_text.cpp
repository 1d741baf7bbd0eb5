#include "prose/part_text.hpp"

#include <algorithm>
#include <cstdlib>

#include "clues/clues.hpp"
#include "text/text.hpp"

namespace sudoku {

std::vector<std::string> cell_names(const Notation& name, const std::vector<Cell>& cells) {
  return each_written(cells, [&name](Cell cell) { return name.cell(cell); });
}

std::string open_cells_text(const Notation& name, const Part& part) {
  return prose_list(cell_names(name, part.cells));
}

std::string sets_text(const Notation& name, const std::vector<DigitSet>& sets, std::string_view conjunction) {
  const auto write = [&name](DigitSet digits) {
    return "{" + join(each_written(digits, [&name](Digit digit) { return name.digit(digit); }), ",") + "}";
  };
  return prose_list(each_written(sets, write), conjunction);
}

std::string equation_text(const Notation& name, const CellSum& sum) {
  std::vector<std::string> left = cell_names(name, sum.added);
  std::vector<std::string> right = cell_names(name, sum.subtracted);
  if (right.empty() || sum.total > 0) {
    right.push_back(std::to_string(sum.total));
  } else if (sum.total < 0) {
    left.push_back(std::to_string(-sum.total));
  }
  return join(left, " + ") + " = " + join(right, " + ");
}

std::string rule_of_45_text(const Notation& name, const CellSum& sum) {
  std::vector<House> houses;
  int house_total = 0;
  std::vector<std::string> cages;
  int cage_total = 0;
  int arrows = 0;
  int placed = 0;
  for (const Addend& addend : sum.addends) {
    if (addend.kind == Addend::Kind::WholeHouse) {
      houses.emplace_back(addend.index);
      house_total += addend.total;
    } else if (addend.kind == Addend::Kind::PlacedDigit) {
      placed += addend.sign * addend.total;
    } else if (addend.minus.empty()) {
      cages.push_back(std::to_string(addend.total));
      cage_total += addend.total;
    } else {
      ++arrows;
    }
  }
  std::string text = name.houses(houses) + (houses.size() > 1 ? " total " : " totals ") + std::to_string(house_total);
  if (!cages.empty()) text += " and the sums there " + join(cages, " + ");
  if (cages.size() > 1) text += " = " + std::to_string(cage_total);
  if (arrows > 0) text += ", with " + counted(arrows, "arrow") + " counted by the bulb";
  const bool are_houses_added = sum.addends.front().sign > 0;
  text += "; " + std::to_string(are_houses_added ? house_total : cage_total);
  if (!cages.empty() || !are_houses_added) text += " - " + std::to_string(are_houses_added ? cage_total : house_total);
  if (placed != 0) text += (placed > 0 ? " + " : " - ") + std::to_string(std::abs(placed)) + " (placed)";
  return text + " leaves " + equation_text(name, sum);
}

std::string part_name(const Notation& name, const Part& part) {
  if (!part.clue) return "the sum " + equation_text(name, *part.sum);
  std::string kind(name_of(part.kind));
  if (part.kind == ClueKind::Cage && part.sum) kind = std::to_string(part.sum->addends.front().total) + " cage";
  if (part.kind == ClueKind::Difference || part.kind == ClueKind::Ratio) kind += " dot";
  if (part.kind == ClueKind::Xv) kind = "X or V";
  if (part.kind >= ClueKind::NonConsecutive && part.kind <= ClueKind::NegativeXv) kind += " rule";
  Cell first = *std::min_element(part.cells.begin(), part.cells.end());
  for (const Cell cell : part.filled) first = std::min(first, cell);
  return "the " + kind + " at " + name.cell(first);
}

}  // namespace sudoku
