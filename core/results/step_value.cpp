#include "results/step_value.hpp"

#include "hints/catalogue.hpp"
#include "results/part_value.hpp"
#include "values/board_values.hpp"
#include "values/names.hpp"

namespace sudoku {
namespace {

Value premise_value(const Premise& premise) {
  Value object = Value::object();
  if (premise.kind == Premise::Kind::InCell) {
    object.add("cell", to_value(premise.cell));
  } else if (premise.kind == Premise::Kind::OfClue) {
    object.add("clue", premise.clue);
  } else {
    object.add("house", to_value(premise.house));
    object.add("digit", to_value(premise.digit));
  }
  return object;
}

Value digits_value(const Step& step) {
  if (!step.leading_digit) return to_value(step.digits);
  Value::List digits{to_value(*step.leading_digit)};
  for (const Digit digit : step.digits.without(*step.leading_digit)) digits.push_back(to_value(digit));
  return digits;
}

Value house_value(const MarkedHouse& marked) {
  Value object = Value::object();
  object.add("house", to_value(marked.house));
  object.add("role", name_of(marked.role));
  return object;
}

Value group_value(const Group& group) {
  Value object = Value::object();
  object.add("role", name_of(group.role));
  object.add("cells", to_value(group.cells));
  object.add("digits", to_value(group.digits));
  return object;
}

Value node_value(const ChainNode& node) {
  Value object = Value::object();
  object.add("cells", to_value(node.cells));
  object.add("digit", to_value(node.digit));
  return object;
}

Value link_value(const Link& link) {
  Value object = Value::object();
  object.add("from", node_value(link.from));
  object.add("to", node_value(link.to));
  object.add("strong", link.strong);
  if (link.house) object.add("house", to_value(*link.house));
  if (link.group) object.add("group", *link.group);
  if (link.part) object.add("part", *link.part);
  if (link.clue) object.add("clue", *link.clue);
  return object;
}

Value branch_value(const Branch& branch);

Value inference_value(const Inference& inference) {
  Value object = to_value(inference.candidate);
  object.add("id", inference.id);
  object.add("holds", inference.holds);
  object.add("reason", name_of(inference.reason));
  object.add("from", list_of(inference.from, [](int id) { return id; }));
  if (inference.house) object.add("house", to_value(*inference.house));
  if (inference.part) object.add("part", *inference.part);
  if (inference.clue) object.add("clue", *inference.clue);
  if (inference.technique) {
    object.add("technique", info(*inference.technique).id);
    object.add("premises", list_of(inference.premises, premise_value));
  }
  if (!inference.refutation.empty()) object.add("branch", branch_value(inference.refutation.front()));
  return object;
}

Value branch_value(const Branch& branch) {
  Value object = Value::object();
  object.add("inferences", list_of(branch.inferences, inference_value));
  object.add("contradiction", branch.contradiction);
  return object;
}

Value deadly_cell_value(const DeadlyCell& deadly) {
  Value object = Value::object();
  object.add("cell", to_value(deadly.cell));
  object.add("digits", to_value(deadly.digits));
  return object;
}

}  // namespace

Value to_value(const Step& step) {
  Value object = Value::object();
  object.add("technique", info(step.technique).id);
  object.add("rating", step.rating.value());
  object.add("placements", list_of(step.placements));
  object.add("eliminations", list_of(step.eliminations));
  object.add("premises", list_of(step.premises, premise_value));
  object.add("assumesUnique", step.assumes_unique());
  object.add("digits", digits_value(step));
  object.add("houses", list_of(step.houses, house_value));
  object.add("groups", list_of(step.groups, group_value));
  object.add("candidates", list_of(step.candidates));
  object.add("links", list_of(step.links, link_value));
  object.add("branches", list_of(step.branches, branch_value));
  object.add("deadlyPattern", list_of(step.deadly_pattern, deadly_cell_value));
  if (!step.parts.empty()) object.add("parts", list_of(step.parts, part_value));
  if (!step.end_links.empty()) object.add("endLinks", list_of(step.end_links, link_value));
  if (!step.sightlines.empty()) object.add("sightlines", list_of(step.sightlines, sightline_value));
  return object;
}

}  // namespace sudoku
