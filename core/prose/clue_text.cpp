#include "prose/clue_text.hpp"

#include <algorithm>
#include <vector>

#include "clues/clues.hpp"
#include "prose/chain_text.hpp"
#include "prose/part_text.hpp"
#include "text/text.hpp"

namespace sudoku {
namespace {

constexpr std::size_t kMostWaysWritten = 6;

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
  return prose_list(each_written(step.parts, write)) + " must leave " + name.house(step.houses.front().house) +
         " a place for every digit, so " + join(each_written(step.parts, write_left), "; ");
}

std::string clue_chain(const Notation& name, const Step& step) {
  const auto write = [&name](const Part& part) { return part_name(name, part); };
  if (step.parts.empty()) return eureka(name, step);
  return eureka(name, step) + ", with weak links through " + prose_list(each_written(step.parts, write));
}

}  // namespace clue_wording
}  // namespace sudoku
