#include "prose/chain_text.hpp"

#include "hints/catalogue.hpp"
#include "prose/part_text.hpp"
#include "text/text.hpp"

namespace sudoku {
namespace {

// Digits that are linked within the same cells, such as "(5=3)r1c2".
struct Term {
  std::string digits;
  CellSet cells;

  std::string text(const Notation& name) const { return "(" + digits + ")" + name.packed_cells(cells); }
};

std::string statement(const Notation& name, const Inference& inference) {
  const auto [cell, digit] = inference.candidate;
  return name.cell(cell) + (inference.holds ? " is " : " is not ") + name.digit(digit);
}

std::string premises_text(const Notation& name, const std::vector<Premise>& premises) {
  std::vector<std::string> parts;
  parts.reserve(premises.size());
  for (const Premise& premise : premises) {
    const bool in_cell = premise.kind == Premise::Kind::InCell;
    parts.push_back(in_cell ? name.cell(premise.cell) : name.digit(premise.digit) + " in " + name.house(premise.house));
  }
  return prose_list(parts);
}

std::string cause(const Notation& name, const Inference& inference, const std::vector<Part>& parts) {
  const std::string house = inference.house ? name.house(*inference.house) : "its house";
  switch (inference.reason) {
    case Reason::SameCell:
      return "the cell is filled";
    case Reason::SameHouse:
      return house + " has it elsewhere";
    case Reason::SameClue:
      return "a clue keeps it from repeating";
    case Reason::Clue:
      if (!inference.part || *inference.part >= std::ssize(parts)) return "a clue could not be met";
      return "by " + part_name(name, parts[*inference.part]);
    case Reason::LastInCell:
      return "the cell's last candidate";
    case Reason::LastInHouse:
      return "its last place in " + house;
    case Reason::Pattern:
      return std::string(inference.technique ? info(*inference.technique).name : "a pattern") + " on " +
             premises_text(name, inference.premises);
    case Reason::Refuted:
      return "refuted below";
    case Reason::Assumption:
      break;
  }
  return "assumed";
}

void write_branch(const Notation& name, const Branch& branch, const std::vector<Part>& parts, const std::string& indent,
                  std::string& text) {
  for (const Inference& inference : branch.inferences) {
    if (&inference == branch.inferences.data()) {
      text += indent + "If " + statement(name, inference) + ":\n";
      continue;
    }
    text += indent + "  " + statement(name, inference) + " (" + cause(name, inference, parts) + ")\n";
    for (const Branch& nested : inference.refutation) write_branch(name, nested, parts, indent + "    ", text);
  }
  if (!branch.contradiction || branch.inferences.empty()) return;
  const auto [cell, digit] = branch.inferences.back().candidate;
  text += indent + "  Contradiction: " + name.cell(cell) + " both is and is not " + name.digit(digit) + ".\n";
}

}  // namespace

std::string eureka(const Notation& name, const Step& step) {
  if (step.links.empty()) return {};
  const ChainNode& start = step.links.front().from;
  std::string text;
  Term term{name.digit(start.digit), start.cells};
  for (const Link& link : step.links) {
    const std::string sign = link.strong ? "=" : "-";
    if (link.from.digit == link.to.digit || link.part) {
      text += term.text(name) + " " + sign + " ";
      term = {name.digit(link.to.digit), link.to.cells};
    } else {
      term.digits += sign + name.digit(link.to.digit);
      term.cells |= link.group ? step.groups[*link.group].cells : link.to.cells;
    }
  }
  const ChainNode& end = step.links.back().to;
  const bool is_loop = end.digit == start.digit && end.cells == start.cells && !step.links.back().strong;
  return text + term.text(name) + (is_loop ? ", a loop" : "");
}

std::string branches_text(const Notation& name, const std::vector<Branch>& branches) {
  return branches_text(name, branches, {});
}

std::string branches_text(const Notation& name, const std::vector<Branch>& branches, const std::vector<Part>& parts) {
  std::string text;
  for (const Branch& branch : branches) write_branch(name, branch, parts, "  ", text);
  return text;
}

}  // namespace sudoku
