#include "values/board_values.hpp"

namespace sudoku {

Value to_value(Cell cell) {
  return cell.index();
}

Value to_value(House house) {
  return house.index();
}

Value to_value(Digit digit) {
  return number_of(digit);
}

Value to_value(Candidate candidate) {
  Value object = Value::object();
  object.add("cell", to_value(candidate.cell));
  object.add("digit", to_value(candidate.digit));
  return object;
}

Value to_value(const CellSet& cells) {
  return list_of(cells);
}

Value to_value(DigitSet digits) {
  return list_of(digits);
}

}  // namespace sudoku
