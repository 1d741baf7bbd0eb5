#include "prose/part_text.hpp"

#include <algorithm>
#include <cstdlib>

#include "clues/clues.hpp"
#include "text/text.hpp"

namespace sudoku {
namespace {

// Whether it is the plain rule of 45: houses that do not overlap, against cages and arrows that do not either.
bool sets_houses_against_clues(const CellSum& sum) {
  CellSet in_houses;
  CellSet in_clues;
  for (const Addend& addend : sum.addends) {
    if (addend.kind == Addend::Kind::PlacedDigit) continue;
    const bool is_house = addend.kind == Addend::Kind::WholeHouse;
    if (is_house != (addend.sign == sum.addends.front().sign)) return false;
    if (addend.minus.size() > 1 || addend.minus.size() == addend.cells.size()) return false;
    CellSet& taken = is_house ? in_houses : in_clues;
    for (const Cell cell : addend.cells) {
      if (taken.contains(cell)) return false;
      taken.insert(cell);
    }
  }
  return true;
}

// The houses and clues that are added, or those that are subtracted.
std::string side_text(const Notation& name, const CellSum& sum, int sign) {
  std::vector<House> houses;
  std::vector<std::string> items;
  for (const Addend& addend : sum.addends) {
    if (addend.sign != sign) continue;
    if (addend.kind == Addend::Kind::WholeHouse) houses.emplace_back(addend.index);
    if (addend.kind != Addend::Kind::ClueSum) continue;
    const std::string minus = addend.minus.empty() ? "" : " - " + join(cell_names(name, addend.minus), " - ");
    items.push_back("(" + join(cell_names(name, addend.cells), " + ") + minus + " = " + std::to_string(addend.total) +
                    ")");
  }
  if (!houses.empty()) items.insert(items.begin(), name.houses(houses));
  return prose_list(items);
}

}  // namespace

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
  if (!sets_houses_against_clues(sum)) {
    const std::string added = side_text(name, sum, 1);
    const std::string taken_off = side_text(name, sum, -1);
    const bool has_both = !added.empty() && !taken_off.empty();
    return "adding " + added + (has_both ? ", and taking off " : "") + taken_off + (has_both ? "," : "") + " leaves " +
           equation_text(name, sum);
  }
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
