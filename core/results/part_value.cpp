#include "results/part_value.hpp"

#include "values/board_values.hpp"

namespace sudoku {
namespace {

Value addend_value(const Addend& addend) {
  Value object = Value::object();
  if (addend.kind == Addend::Kind::WholeHouse) object.add("house", addend.index);
  if (addend.kind == Addend::Kind::ClueSum) object.add("clue", addend.index);
  if (addend.kind == Addend::Kind::PlacedDigit) object.add("cell", addend.index);
  object.add("sign", addend.sign);
  object.add("total", addend.total);
  object.add("cells", list_of(addend.cells));
  object.add("minus", list_of(addend.minus));
  return object;
}

Value range_value(int low, int high) {
  Value object = Value::object();
  object.add("low", low);
  object.add("high", high);
  return object;
}

Value sum_value(const CellSum& sum) {
  Value object = Value::object();
  object.add("addends", list_of(sum.addends, addend_value));
  object.add("added", list_of(sum.added));
  object.add("subtracted", list_of(sum.subtracted));
  object.add("total", sum.total);
  if (sum.added_range) object.add("addedRange", range_value(sum.added_range->low, sum.added_range->high));
  if (sum.subtracted_range) {
    object.add("subtractedRange", range_value(sum.subtracted_range->low, sum.subtracted_range->high));
  }
  return object;
}

Value limit_value(const CellLimit& limit) {
  Value object = range_value(number_of(limit.low), number_of(limit.high));
  object.add("cell", to_value(limit.cell));
  return object;
}

}  // namespace

Value part_value(const Part& part) {
  Value object = Value::object();
  if (part.clue) object.add("clue", *part.clue);
  object.add("cells", list_of(part.cells));
  object.add("filled", list_of(part.filled));
  if (part.sum) object.add("sum", sum_value(*part.sum));
  if (part.splits) object.add("splits", *part.splits);
  object.add("combinations", list_of(part.combinations));
  object.add("struck", list_of(part.struck));
  object.add("ways", list_of(part.ways, [](const std::vector<Digit>& way) { return list_of(way); }));
  object.add("limits", list_of(part.limits, limit_value));
  return object;
}

Value sightline_value(const Sightline& line) {
  Value object = Value::object();
  object.add("from", to_value(line.from));
  object.add("to", to_value(line.to));
  object.add("clue", line.clue);
  return object;
}

}  // namespace sudoku
