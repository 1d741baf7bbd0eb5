#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "board/clue.hpp"
#include "clues/compiler.hpp"

// The names that f-puzzles and its add-on scripts give to clues. The fields of an item follow from its kind's shape.
namespace sudoku::fpuzzles {

inline constexpr int kLeastSize = 4;

struct Key {
  std::string_view name;
  ClueKind kind;
  // Only an add-on knows these, so a link also holds a drawing of them, which names the add-on's tool.
  std::string_view tool = {};
  std::string_view colour = {};
};

inline constexpr std::string_view kDutchWhispers = "dutchwhispers";

// A kind is written under its first key.
inline constexpr Key kKeys[] = {
    {"diagonal+", ClueKind::RisingDiagonal},
    {"diagonal-", ClueKind::FallingDiagonal},
    {"antiknight", ClueKind::AntiKnight},
    {"antiking", ClueKind::AntiKing},
    {"disjointgroups", ClueKind::DisjointGroups},
    {"nonconsecutive", ClueKind::NonConsecutive},
    {"killercage", ClueKind::Cage},
    {"extraregion", ClueKind::ExtraRegion},
    {"odd", ClueKind::Odd},
    {"even", ClueKind::Even},
    {"minimum", ClueKind::Minimum},
    {"maximum", ClueKind::Maximum},
    {"quadruple", ClueKind::Quadruple},
    {"clone", ClueKind::Clone},
    {"difference", ClueKind::Difference},
    {"ratio", ClueKind::Ratio},
    {"xv", ClueKind::Xv},
    {"thermometer", ClueKind::Thermometer},
    {"arrow", ClueKind::Arrow},
    {"palindrome", ClueKind::Palindrome},
    {"betweenline", ClueKind::BetweenLine},
    {"littlekillersum", ClueKind::LittleKiller},
    {"sandwichsum", ClueKind::Sandwich},
    {"renban", ClueKind::Renban, "Renban", "#F067F0"},
    {"whispers", ClueKind::Whisper, "German Whispers", "#67F067"},
    {"germanwhispers", ClueKind::Whisper, "German Whispers"},
    {kDutchWhispers, ClueKind::Whisper, "Dutch Whispers"},
    {"regionsumline", ClueKind::RegionSumLine, "Region Sum Line", "#2ECBFF"},
    {"entropicline", ClueKind::EntropicLine, "Entropic Line", "#FFCCAA"},
    {"modularline", ClueKind::ModularLine, "Modular Line", "#33BBAA"},
    {"zipperline", ClueKind::ZipperLine, "Zipper Line", "#B8A0E8"},
    {"nabner", ClueKind::NabnerLine, "Nabner", "#E0B820"},
    {"rowindexer", ClueKind::RowIndexer, "Row Indexer", "#3090D0"},
    {"columnindexer", ClueKind::ColumnIndexer, "Column Indexer", "#D04040"},
    {"boxindexer", ClueKind::BoxIndexer, "Box Indexer", "#40A040"},
    {"xsum", ClueKind::XSum, "X Sum", "#000000"},
    {"skyscraper", ClueKind::Skyscraper, "Skyscraper", "#000000"},
};

// Each item of these kinds is one `cell`, and all of them together are one clue.
constexpr bool is_mark_in_cell(ClueKind kind) {
  return kind == ClueKind::Odd || kind == ClueKind::Even || kind == ClueKind::Minimum || kind == ClueKind::Maximum;
}

struct Heading {
  std::string_view name;
  Offset step;
};

// In the order of Direction.
inline constexpr std::array<Heading, 4> kHeadings{{{"DR", {1, 1}}, {"DL", {1, -1}}, {"UR", {-1, 1}}, {"UL", {-1, -1}}}};

// The region that a cell is in unless it says otherwise. On a board of a prime size, that is its row.
int usual_region(Cell cell, int size);

// `negative` bans the ratios that the puzzle's black dots show, and 2 if there are none. In ascending order.
std::vector<int> ratios_banned_by_negative(std::span<const Clue> clues);

}  // namespace sudoku::fpuzzles
