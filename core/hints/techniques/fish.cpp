#include "hints/techniques/fish.hpp"

#include <algorithm>
#include <array>

namespace sudoku {
namespace {

constexpr int kLargestNamedFish = 4;

// By size, from two.
constexpr std::array kPlainFish{Technique::XWing, Technique::Swordfish, Technique::Jellyfish};
constexpr std::array kFinnedFish{Technique::FinnedXWing, Technique::FinnedSwordfish, Technique::FinnedJellyfish};
constexpr std::array kSashimiFish{Technique::SashimiXWing, Technique::SashimiSwordfish, Technique::SashimiJellyfish};

// The digit's places in some houses, and those that are in more than one of them.
struct Coverage {
  CellSet once;
  CellSet twice;
};

Coverage coverage(const Position& position, Digit digit, const std::vector<House>& houses) {
  Coverage result;
  for (const House house : houses) {
    const CellSet places = position.places(digit, house);
    result.twice |= result.once & places;
    result.once |= places;
  }
  return result;
}

int count_kind(const Layout& layout, const std::vector<House>& houses, HouseKind kind) {
  return static_cast<int>(
      std::count_if(houses.begin(), houses.end(), [&](House house) { return layout.kind(house) == kind; }));
}

Technique name_fish(const Position& position, const Fish& fish, const CellSet& fins) {
  const Layout& layout = position.layout();
  const int size = static_cast<int>(fish.bases.size());
  const int base_rows = count_kind(layout, fish.bases, HouseKind::Row);
  const int base_columns = count_kind(layout, fish.bases, HouseKind::Column);
  const int cover_rows = count_kind(layout, fish.covers, HouseKind::Row);
  const int cover_columns = count_kind(layout, fish.covers, HouseKind::Column);
  const int lines_one_way = base_rows + cover_columns;
  const int lines_other_way = base_columns + cover_rows;
  if (lines_one_way > 0 && lines_other_way > 0) return Technique::MutantFish;
  if (lines_one_way + lines_other_way < 2 * size) return Technique::FrankenFish;
  if (size > kLargestNamedFish) return Technique::LargeFish;
  if (fins.empty()) return kPlainFish[size - 2];

  // Without its fins, a sashimi fish would fall apart into a single.
  const auto thin = [&](House base) { return (position.places(fish.digit, base) - fins).size() < 2; };
  return (std::any_of(fish.bases.begin(), fish.bases.end(), thin) ? kSashimiFish : kFinnedFish)[size - 2];
}

}  // namespace

Step fish_step(const Position& position, const Fish& fish) {
  const Coverage bases = coverage(position, fish.digit, fish.bases);
  const Coverage covers = coverage(position, fish.digit, fish.covers);
  // A place in two bases could serve both at once, so it counts as a fin.
  const CellSet fins = (bases.once - covers.once) | bases.twice;
  // A place in two covers would use up both, and leave one base short.
  CellSet targets = (covers.once - bases.once) | covers.twice;
  if (fins.any()) targets &= position.layout().common_peers(fins);

  Step step(name_fish(position, fish, fins), {fish.digit});
  step.eliminate(position, targets, fish.digit);
  for (const House base : fish.bases) step.rely_on(base, fish.digit);
  for (const House cover : fish.covers) step.mark(cover, HouseRole::Cover);
  step.groups = {{GroupRole::Body, bases.once - fins, {fish.digit}}};
  if (fins.any()) step.groups.push_back({GroupRole::Fin, fins, {fish.digit}});
  step.complexity = fins.size();
  return step;
}

}  // namespace sudoku
