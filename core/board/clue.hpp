#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "board/ids.hpp"

namespace sudoku {

// docs/clues.md gives the meaning of each.
enum class ClueKind : std::uint8_t {
  Cage,
  ExtraRegion,
  Odd,
  Even,
  AllowedDigits,
  Minimum,
  Maximum,
  Quadruple,
  Clone,
  RowIndexer,
  ColumnIndexer,
  BoxIndexer,
  Difference,
  Ratio,
  Xv,
  Inequality,
  NonConsecutive,
  NegativeRatio,
  NegativeXv,
  Thermometer,
  Arrow,
  Whisper,
  Renban,
  Palindrome,
  BetweenLine,
  RegionSumLine,
  EntropicLine,
  ModularLine,
  ZipperLine,
  NabnerLine,
  LittleKiller,
  Sandwich,
  XSum,
  Skyscraper,
  AntiKnight,
  AntiKing,
  DisjointGroups,
  FallingDiagonal,
  RisingDiagonal,
  Windoku,
};

enum class Direction : std::uint8_t { DownRight, DownLeft, UpRight, UpLeft };

// A rule besides the houses, as it is saved, linked and drawn. A kind leaves empty the fields that it does not use.
struct Clue {
  ClueKind kind = ClueKind::Cage;
  // Along a line; from the edge inwards for a clue outside the board; an arrow's bulb; none for a global rule.
  std::vector<Cell> cells = {};
  std::optional<int> value = {};              // A sum, difference, ratio or count.
  std::vector<Digit> digits = {};             // Of a quadruple, or those allowed in the cells.
  std::vector<std::vector<Cell>> lines = {};  // Of an arrow. Each starts in the bulb.
  std::vector<Cell> copy = {};                // Of a clone, pair by pair with `cells`.
  std::optional<Direction> direction = {};    // Of a little killer.

  bool operator==(const Clue&) const = default;
};

struct CompiledClues;

// A puzzle's clues, checked and compiled by `with_clues` (clues/clues.hpp). Copies share them.
class Clues {
 public:
  Clues() = default;
  Clues(std::span<const Clue> list, std::shared_ptr<const CompiledClues> owner)
      : list_(list), compiled_(std::move(owner)) {}

  bool empty() const { return compiled_ == nullptr; }
  int size() const { return static_cast<int>(view().size()); }
  const Clue& operator[](int index) const { return view()[index]; }
  auto begin() const { return view().begin(); }
  auto end() const { return view().end(); }
  // A copy, to change and hand to `with_clues`.
  std::vector<Clue> list() const { return {begin(), end()}; }

  // Null when there are no clues.
  const CompiledClues* compiled() const { return compiled_.get(); }

 private:
  std::span<const Clue> view() const { return empty() ? std::span<const Clue>() : list_; }

  std::span<const Clue> list_;
  std::shared_ptr<const CompiledClues> compiled_;
};

}  // namespace sudoku
