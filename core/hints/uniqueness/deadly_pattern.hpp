#pragma once

#include <optional>
#include <vector>

#include "hints/sink.hpp"

namespace sudoku {

// The techniques that one kind of deadly pattern has for types 1 to 5. A type without one is not looked for.
struct UniquenessTypes {
  Technique one_roof;                      // Type 1
  Technique one_extra_digit;               // Type 2
  Technique one_extra_digit_spread;        // Type 5: type 2 with roof cells that share no house
  std::optional<Technique> subset = {};    // Type 3
  std::optional<Technique> confined = {};  // Type 4
};
using WaysOut = UniquenessTypes;  // Its name when it was released.

// Cells that could swap their digits if they held nothing else. The floor cells do hold nothing else, so in a puzzle
// with one solution a roof cell holds one of its extra digits.
class DeadlyPattern {
 public:
  // `surcharge` is what the pattern's size adds to a rating, in tenths.
  DeadlyPattern(const Position& position, std::vector<DeadlyCell> cells, int surcharge = 0);

  const CellSet& floor() const { return floor_; }
  const CellSet& roof() const { return roof_; }

  // Swapping the digits might break a clue, so such a pattern proves nothing.
  bool touches_a_clue() const;

  // The pattern and its premises, with no conclusion yet.
  Step step(Technique technique) const;
  // Whether the house has no place for the digit outside the pattern.
  bool confines(House house, Digit digit) const;

  void offer_steps(const UniquenessTypes& types, StepSink& sink) const;

 private:
  DigitSet own_digits(Cell cell) const;
  void offer_subsets(const UniquenessTypes& types, House house, StepSink& sink) const;
  void offer_confined(Technique technique, House house, StepSink& sink) const;

  const Position& position_;
  std::vector<DeadlyCell> cells_;
  int surcharge_;
  CellSet floor_;
  CellSet roof_;
  DigitSet pattern_digits_;
  DigitSet extra_digits_;
};

}  // namespace sudoku
