#include "hints/catalogue.hpp"

#include <algorithm>
#include <array>

#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

using enum Technique;
constexpr std::optional<Technique> kNoRung;

#define PENCILMARK_ROW(member, id, assumes_unique) assumes_unique,
constexpr std::array kFamilyAssumesUnique{PENCILMARK_FAMILIES(PENCILMARK_ROW)};
#undef PENCILMARK_ROW

constexpr bool assumes_unique(Family family) {
  return kFamilyAssumesUnique[static_cast<std::size_t>(family)];
}

#define PENCILMARK_ROW(member, id, name, family, lesson, rating, rung, finder, wording) \
  {member, id, name, {rating}, finder, assumes_unique(Family::family), Family::family, rung},
constexpr std::array<TechniqueInfo, kTechniqueCount> kCatalogue{{PENCILMARK_TECHNIQUES(PENCILMARK_ROW)}};
#undef PENCILMARK_ROW

constexpr bool rungs_are_named_for_their_first_technique() {
  return std::all_of(kCatalogue.begin(), kCatalogue.end(), [](const TechniqueInfo& row) {
    return !row.rung ||
           (*row.rung <= row.technique && kCatalogue[static_cast<std::size_t>(*row.rung)].rung == row.rung);
  });
}
static_assert(rungs_are_named_for_their_first_technique());

static_assert(std::is_sorted(kCatalogue.begin(), kCatalogue.end(),
                             [](const auto& one, const auto& other) { return one.rating < other.rating; }),
              "the rows must be in order of rating");

}  // namespace

std::span<const TechniqueInfo> catalogue() {
  return kCatalogue;
}

const TechniqueInfo& info(Technique technique) {
  return kCatalogue[static_cast<std::size_t>(technique)];
}

std::optional<Technique> technique_with_id(std::string_view id) {
  for (const TechniqueInfo& row : kCatalogue) {
    if (row.id == id) return row.technique;
  }
  return std::nullopt;
}

}  // namespace sudoku
