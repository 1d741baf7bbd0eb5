#include "prose/clue_text.hpp"

#include <algorithm>
#include <vector>

#include "clues/clues.hpp"
#include "prose/chain_text.hpp"
#include "text/text.hpp"

namespace sudoku {
namespace {

constexpr std::size_t kMostWaysWritten = 6;

template <class Items, class Write>
std::vector<std::string> each_written(const Items& items, const Write& write) {
  std::vector<std::string> texts;
  texts.reserve(items.size());
  for (const auto& item : items) texts.push_back(write(item));
  return texts;
}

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

// "r1c1 + r1c2 = r2c1 + 3".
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

// "row 1 totals 45 and the sums there 17 + 12 = 29; 45 - 29 - 7 (placed) leaves r1c9 = 9".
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

// What is known of the part before the step's own argument, ending so that a clause can follow.
std::string opening(const Notation& name, const Part& part) {
  if (!part.clue) return rule_of_45_text(name, *part.sum) + "; ";
  if (part.sum && (!part.filled.empty() || part.kind != ClueKind::Cage)) {
    return "by " + part_name(name, part) + ", " + equation_text(name, *part.sum) + "; ";
  }
  return "in " + part_name(name, part) + ", ";
}

std::string what_is_left(const Notation& name, const Part& part) {
  const auto way_text = [&name](const std::vector<Digit>& way) {
    return join(each_written(way, [&name](Digit digit) { return name.digit(digit); }), "-");
  };
  const std::string cells = open_cells_text(name, part);
  if (!part.combinations.empty()) return cells + " must be " + sets_text(name, part.combinations, "or");
  if (part.ways.empty()) return "no way to fill " + cells + " has a digit that is removed here";
  return cells + " must be " + prose_list(each_written(part.ways, way_text), "or");
}

// Combinations explain the removal of a digit that none of them has. Any other is a matter of order.
bool is_matter_of_order(const Step& step, const Part& part) {
  DigitSet in_some;
  for (const DigitSet digits : part.combinations) in_some |= digits;
  return std::any_of(step.eliminations.begin(), step.eliminations.end(), [&](const Candidate& removed) {
    return in_some.contains(removed.digit) && std::count(part.cells.begin(), part.cells.end(), removed.cell) > 0;
  });
}

std::string argument(const Notation& name, const Step& step, Part part) {
  if (!is_matter_of_order(step, part)) return what_is_left(name, part);
  if (part.ways.empty() || part.ways.size() > kMostWaysWritten) {
    return what_is_left(name, part) + ", in an order that their candidates allow";
  }
  part.combinations.clear();
  return what_is_left(name, part);
}

std::string limits_text(const Notation& name, const Part& part) {
  return prose_list(each_written(part.limits, [&name](const CellLimit& limit) {
    const std::string high = limit.high == limit.low ? "" : " to " + name.digit(limit.high);
    return name.cell(limit.cell) + " is " + name.digit(limit.low) + high;
  }));
}

std::string witness_text(const Notation& name, const Step& step) {
  const Group& witness = step.groups.front();
  return name.cell(witness.cells.first()) + " " + sets_text(name, {witness.digits}, "or");
}

CellSet cells_losing_digits(const Step& step) {
  CellSet cells;
  for (const Candidate& removed : step.eliminations) cells.insert(removed.cell);
  return cells;
}

std::string two_parts_opening(const Notation& name, const Step& step) {
  const Part& second = step.parts.back();
  return second.clue ? "" : opening(name, second);
}

}  // namespace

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

std::string sightlines_text(const Notation& name, const Step& step) {
  if (step.sightlines.empty()) return {};
  const auto write = [&name](const Sightline& line) { return name.cell(line.from) + " sees " + name.cell(line.to); };
  return prose_list(each_written(step.sightlines, write)) + " through a clue";
}

namespace clue_wording {

std::string last_cell(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  if (!part.clue) return rule_of_45_text(name, *part.sum);
  return open_cells_text(name, part) + " is the last open cell of " + part_name(name, part);
}

std::string allowed_digits(const Notation& name, const Step& step) {
  const ClueKind kind = step.parts.front().kind;
  const std::string cells = name.cells(cells_losing_digits(step));
  if (kind == ClueKind::AllowedDigits) return "a clue limits the digits of " + cells;
  return cells + " must be " + std::string(name_of(kind));
}

std::string ways_left(const Notation& name, const Step& step) {
  return opening(name, step.parts.front()) + argument(name, step, step.parts.front());
}

std::string equal_cells(const Notation& name, const Step& step) {
  std::vector<Cell> cells = step.parts.front().cells;
  cells.insert(cells.end(), step.parts.front().filled.begin(), step.parts.front().filled.end());
  return "the " + std::string(name_of(step.parts.front().kind)) + " gives " + prose_list(cell_names(name, cells)) +
         " the same digit";
}

std::string whisper_middle(const Notation& name, const Step& step) {
  return "no digit is far enough from " + name.digits(step.digits, "or") + " to stand next to it on " +
         part_name(name, step.parts.front());
}

std::string whisper_high_low(const Notation& name, const Step& step) {
  return "neighbours on " + part_name(name, step.parts.front()) + " are far apart, so " +
         what_is_left(name, step.parts.front());
}

std::string negative_rule(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  const std::string rule = "the " + std::string(name_of(part.kind)) + " rule ";
  if (part.filled.empty()) return rule + "holds between " + open_cells_text(name, part);
  return rule + "holds beside " + name.cell(part.filled.front());
}

std::string thermometer_bounds(const Notation& name, const Step& step) {
  return "digits rise along " + part_name(name, step.parts.front()) + ", so " + limits_text(name, step.parts.front());
}

std::string sum_bounds(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  const auto range_text = [&name](const std::vector<Cell>& cells, TotalRange range) {
    return join(cell_names(name, cells), " + ") + " can make " + std::to_string(range.low) + " to " +
           std::to_string(range.high);
  };
  std::string text = opening(name, part) + range_text(part.sum->added, *part.sum->added_range);
  if (part.sum->subtracted_range) text += " and " + range_text(part.sum->subtracted, *part.sum->subtracted_range);
  return text + ", so " + limits_text(name, part);
}

std::string must_hold(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  const std::string left = part.combinations.empty() && part.ways.empty()
                               ? open_cells_text(name, part) + " must hold "
                               : what_is_left(name, part) + ", so they hold ";
  return opening(name, part) + left + name.digits(step.digits) +
         (step.placements.empty() ? "" : ", which has one place");
}

std::string sandwich(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  const std::string filling =
      part.combinations.empty() ? "" : " can hold only " + sets_text(name, part.combinations, "or") + ", and";
  return part_name(name, part) + filling + " fits no way with a digit that is removed here";
}

std::string clue_pointing(const Notation& name, const Step& step) {
  return "every place for " + name.digits(step.digits) + " in " + name.house(step.houses.front().house) + " sees " +
         name.cells(cells_losing_digits(step));
}

std::string clue_peer_subset(const Notation& name, const Step& step) {
  return name.cells(step.groups.front().cells) + " see each other and can hold only " + name.digits(step.digits);
}

std::string house_overlap(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  return (part.clue ? "" : opening(name, part)) + "in " + name.house(step.houses.front().house) + ", " +
         name.digits(step.digits) + " can go only in " + (part.clue ? part_name(name, part) : "these cells") + ", so " +
         argument(name, step, part);
}

std::string blocked_combination(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  const std::string blocked = part.struck.empty() ? "some ways" : sets_text(name, part.struck, "or");
  return opening(name, part) + blocked + " would leave nothing for " + witness_text(name, step) + ", so " +
         argument(name, step, part);
}

std::string clue_in_sight(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  const std::string left = part.ways.empty() && part.combinations.empty() ? "" : what_is_left(name, part) + ", and ";
  return opening(name, part) + left + "every way to fill them puts each removed digit in sight of its cell";
}

std::string killer_pair(const Notation& name, const Step& step) {
  const Part& part = step.parts.front();
  const bool has_witness = step.parts.size() == 1;
  return (has_witness ? opening(name, part) + what_is_left(name, part) + "; they"
                      : two_parts_opening(name, step) + part_name(name, part)) +
         " and " + (has_witness ? witness_text(name, step) : part_name(name, step.parts.back())) + " use up " +
         name.digits(step.digits) + " between them";
}

std::string clashing_clues(const Notation& name, const Step& step) {
  return two_parts_opening(name, step) + part_name(name, step.parts.front()) + " and " +
         part_name(name, step.parts.back()) + " must both be met, so " + argument(name, step, step.parts.front()) +
         ", and " + argument(name, step, step.parts.back());
}

std::string crowded_house(const Notation& name, const Step& step) {
  const auto write = [&name](const Part& part) { return part_name(name, part); };
  const auto write_left = [&](const Part& part) { return argument(name, step, part); };
  return prose_list(each_written(step.parts, write)) + " must share the digits of " +
         name.house(step.houses.front().house) + " with its other cells, so " +
         join(each_written(step.parts, write_left), "; ");
}

std::string clue_chain(const Notation& name, const Step& step) {
  const auto write = [&name](const Part& part) { return part_name(name, part); };
  return eureka(name, step) + ", with weak links through " + prose_list(each_written(step.parts, write));
}

}  // namespace clue_wording
}  // namespace sudoku
