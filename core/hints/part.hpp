#pragma once

#include <optional>
#include <vector>

#include "board/clue.hpp"
#include "board/small_set.hpp"

// What a step says about clues. docs/clue-steps.md has the same with examples.
namespace sudoku {

// One line of arithmetic, with a `sign`: the digits of `cells`, less those of `minus`, make `total`.
struct Addend {
  enum class Kind : std::uint8_t { WholeHouse, ClueSum, PlacedDigit };

  Kind kind;
  int index;  // Of the house, the clue or the cell.
  int sign;
  int total;
  std::vector<Cell> cells;
  std::vector<Cell> minus = {};  // Such as the bulb of an arrow.
};

struct TotalRange {
  int low;
  int high;
};

// The addends come to this: the open cells of `added`, less those of `subtracted`, make `total`. A cell that counts
// twice is listed twice.
struct CellSum {
  std::vector<Addend> addends;
  std::vector<Cell> added = {};
  std::vector<Cell> subtracted = {};
  int total = 0;
  // What the candidates of each side can total, at least and at most, if the step argues from that.
  std::optional<TotalRange> added_range = {};
  std::optional<TotalRange> subtracted_range = {};
};

// The lowest and highest digit that a step leaves in a cell.
struct CellLimit {
  Cell cell;
  Digit low;
  Digit high;
};

// A clue, a piece of one such as a pair of cells, or a sum from the rule of 45.
struct Part {
  std::optional<int> clue;  // Nothing for the rule of 45.
  ClueKind kind = ClueKind::Cage;
  std::vector<Cell> cells = {};  // The open ones, in the clue's order.
  std::vector<Cell> filled = {};
  std::optional<CellSum> sum = {};
  std::optional<int> splits = {};  // The cage that holds all the cells of a sum from the rule of 45.

  // The rest is for showing. Each list is empty, or else leaves out nothing that is still possible.
  std::vector<DigitSet> combinations = {};  // Of the open cells; for a sandwich, of the cells between its ends.
  std::vector<DigitSet> struck = {};        // Combinations that the step rules out.
  std::vector<std::vector<Digit>> ways = {};
  std::vector<CellLimit> limits = {};
};

// Two cells that share no house, and see each other through a clue.
struct Sightline {
  Cell from;
  Cell to;
  int clue;

  bool operator==(const Sightline&) const = default;
};

}  // namespace sudoku
