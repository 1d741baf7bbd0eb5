#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "board/unpacking.hpp"
#include "hints/technique.hpp"

namespace sudoku {

class Position;
class StepSink;

// Offers what it finds to the sink, until the sink has enough. One finder may serve a family of techniques.
using Finder = void (*)(const Position&, StepSink&);

struct TechniqueInfo {
  Technique technique;
  std::string_view id;
  std::string_view name;
  Rating rating;  // The lowest that one of its steps can have.
  Finder find;
  bool assumes_unique = false;
  Family family = {};
  std::optional<Technique> rung = {};  // The first technique of its rung, if it is on the rating ladder.

  // Whether it finds nothing on a board whose houses state all its rules.
  constexpr bool needs_clues() const { return family >= Family::Cages; }

  static constexpr auto unpacked_fields() {
    return std::tuple(&TechniqueInfo::technique, &TechniqueInfo::id, &TechniqueInfo::name, &TechniqueInfo::rating,
                      &TechniqueInfo::find, &TechniqueInfo::assumes_unique);
  }
};

// Every technique, simplest first.
std::span<const TechniqueInfo> catalogue();

const TechniqueInfo& info(Technique technique);
std::optional<Technique> technique_with_id(std::string_view id);

}  // namespace sudoku
