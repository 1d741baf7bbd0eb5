#pragma once

#include <bitset>
#include <compare>
#include <cstdint>
#include <initializer_list>

namespace sudoku {

// In the catalogue's order, simplest first.
enum class Technique : std::uint8_t {
  FullHouse,
  HiddenSingle,
  DirectPointing,
  DirectClaiming,
  DirectHiddenPair,
  NakedSingle,
  DirectHiddenTriple,
  Pointing,
  Claiming,
  NakedPair,
  XWing,
  HiddenPair,
  NakedTriple,
  Swordfish,
  HiddenTriple,
  Skyscraper,
  TwoStringKite,
  TurbotFish,
  XyWing,
  FinnedXWing,
  SashimiXWing,
  EmptyRectangle,
  GroupedTurbotFish,
  RemotePair,
  XyzWing,
  WWing,
  UniqueRectangle1,
  UniqueRectangle2,
  UniqueRectangle4,
  UniqueRectangle3,
  UniqueRectangle5,
  UniqueRectangle6,
  UniqueLoop1,
  UniqueLoop2,
  UniqueLoop4,
  UniqueLoop3,
  HiddenRectangle,
  AvoidableRectangle,
  NakedQuad,
  Jellyfish,
  FinnedSwordfish,
  SashimiSwordfish,
  HiddenQuad,
  SimpleColoring,
  ThreeStrongLinks,
  WxyzWing,
  BugPlusOne,
  Bug2,
  Bug4,
  Bug3,
  NakedSubset,
  HiddenSubset,
  FinnedJellyfish,
  SashimiJellyfish,
  LargeFish,
  SueDeCoq,
  VwxyzWing,
  AlignedPairExclusion,
  MultiColoring,
  XCycle,
  XyCycle,
  XChain,
  XyChain,
  Aic,
  Ring,
  GroupedAic,
  AlsXz,
  AlignedTripleExclusion,
  AlsXyWing,
  FrankenFish,
  DeathBlossom,
  AlsChain,
  MutantFish,
  Nishio,
  PatternOverlay,
  CellForcingChain,
  HouseForcingChain,
  DynamicForcingChain,
  DynamicForcingChainPlus,
  NestedForcingChain,
};

inline constexpr int kTechniqueCount = static_cast<int>(Technique::NestedForcingChain) + 1;

class TechniqueSet {
 public:
  TechniqueSet() = default;
  TechniqueSet(std::initializer_list<Technique> techniques) {
    for (const Technique technique : techniques) insert(technique);
  }

  bool contains(Technique technique) const { return members_[static_cast<std::size_t>(technique)]; }
  bool intersects(const TechniqueSet& other) const { return (members_ & other.members_).any(); }
  void insert(Technique technique) { members_[static_cast<std::size_t>(technique)] = true; }

 private:
  std::bitset<kTechniqueCount> members_;
};

// A value on the Sudoku Explainer scale, in tenths so that it compares exactly.
struct Rating {
  int tenths = 0;

  constexpr double value() const { return tenths / 10.0; }
  constexpr Rating operator+(int more_tenths) const { return {tenths + more_tenths}; }
  constexpr auto operator<=>(const Rating&) const = default;
};

}  // namespace sudoku
