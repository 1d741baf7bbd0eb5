#include "hints/catalogue.hpp"

#include <array>

#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

using T = Technique;
constexpr bool kAssumesUnique = true;

// Ratings of the techniques in grading/ladder.cpp are the scale's. The others are ours, and only order the hints.
constexpr std::array<TechniqueInfo, kTechniqueCount> kCatalogue{{
    {T::FullHouse, "full-house", "Full House", {10}, find_full_houses},
    {T::HiddenSingle, "hidden-single", "Hidden Single", {12}, find_hidden_singles},
    {T::DirectPointing, "direct-pointing", "Direct Pointing", {17}, find_direct_locked_candidates},
    {T::DirectClaiming, "direct-claiming", "Direct Claiming", {19}, find_direct_locked_candidates},
    {T::DirectHiddenPair, "direct-hidden-pair", "Direct Hidden Pair", {20}, find_hidden_subsets},
    {T::NakedSingle, "naked-single", "Naked Single", {23}, find_naked_singles},
    {T::DirectHiddenTriple, "direct-hidden-triple", "Direct Hidden Triple", {25}, find_hidden_subsets},
    {T::Pointing, "pointing", "Pointing", {26}, find_locked_candidates},
    {T::Claiming, "claiming", "Claiming", {28}, find_locked_candidates},
    {T::NakedPair, "naked-pair", "Naked Pair", {30}, find_naked_subsets},
    {T::XWing, "x-wing", "X-Wing", {32}, find_line_fish},
    {T::HiddenPair, "hidden-pair", "Hidden Pair", {34}, find_hidden_subsets},
    {T::NakedTriple, "naked-triple", "Naked Triple", {36}, find_naked_subsets},
    {T::Swordfish, "swordfish", "Swordfish", {38}, find_line_fish},
    {T::HiddenTriple, "hidden-triple", "Hidden Triple", {40}, find_hidden_subsets},
    {T::Skyscraper, "skyscraper", "Skyscraper", {40}, find_two_strong_links},
    {T::TwoStringKite, "two-string-kite", "Two-String Kite", {41}, find_two_strong_links},
    {T::TurbotFish, "turbot-fish", "Turbot Fish", {41}, find_two_strong_links},
    {T::XyWing, "xy-wing", "XY-Wing", {42}, find_wings},
    {T::SashimiXWing, "sashimi-x-wing", "Sashimi X-Wing", {42}, find_finned_fish},
    {T::FinnedXWing, "finned-x-wing", "Finned X-Wing", {42}, find_finned_fish},
    {T::EmptyRectangle, "empty-rectangle", "Empty Rectangle", {43}, find_two_strong_links},
    {T::GroupedTurbotFish, "grouped-turbot-fish", "Grouped Turbot Fish", {43}, find_two_strong_links},
    {T::RemotePair, "remote-pair", "Remote Pair", {44}, find_remote_pairs},
    {T::XyzWing, "xyz-wing", "XYZ-Wing", {44}, find_wings},
    {T::UniqueRectangle1,
     "unique-rectangle-1",
     "Unique Rectangle Type 1",
     {45},
     find_unique_rectangles,
     kAssumesUnique},
    {T::UniqueRectangle2,
     "unique-rectangle-2",
     "Unique Rectangle Type 2",
     {45},
     find_unique_rectangles,
     kAssumesUnique},
    {T::UniqueRectangle4,
     "unique-rectangle-4",
     "Unique Rectangle Type 4",
     {45},
     find_unique_rectangles,
     kAssumesUnique},
    {T::UniqueRectangle5,
     "unique-rectangle-5",
     "Unique Rectangle Type 5",
     {45},
     find_unique_rectangles,
     kAssumesUnique},
    {T::UniqueRectangle3,
     "unique-rectangle-3",
     "Unique Rectangle Type 3",
     {45},
     find_unique_rectangles,
     kAssumesUnique},
    {T::UniqueRectangle6,
     "unique-rectangle-6",
     "Unique Rectangle Type 6",
     {46},
     find_unique_rectangles,
     kAssumesUnique},
    {T::UniqueLoop1, "unique-loop-1", "Unique Loop Type 1", {46}, find_unique_loops, kAssumesUnique},
    {T::UniqueLoop2, "unique-loop-2", "Unique Loop Type 2", {46}, find_unique_loops, kAssumesUnique},
    {T::UniqueLoop4, "unique-loop-4", "Unique Loop Type 4", {46}, find_unique_loops, kAssumesUnique},
    {T::UniqueLoop3, "unique-loop-3", "Unique Loop Type 3", {46}, find_unique_loops, kAssumesUnique},
    {T::WWing, "w-wing", "W-Wing", {46}, find_w_wings},
    {T::AvoidableRectangle,
     "avoidable-rectangle",
     "Avoidable Rectangle",
     {47},
     find_avoidable_rectangles,
     kAssumesUnique},
    {T::HiddenRectangle, "hidden-rectangle", "Hidden Rectangle", {48}, find_unique_rectangles, kAssumesUnique},
    {T::NakedQuad, "naked-quad", "Naked Quad", {50}, find_naked_subsets},
    {T::Jellyfish, "jellyfish", "Jellyfish", {52}, find_line_fish},
    {T::HiddenQuad, "hidden-quad", "Hidden Quad", {54}, find_hidden_subsets},
    {T::SimpleColoring, "simple-coloring", "Simple Colouring", {54}, find_simple_coloring},
    {T::SashimiSwordfish, "sashimi-swordfish", "Sashimi Swordfish", {54}, find_finned_fish},
    {T::FinnedSwordfish, "finned-swordfish", "Finned Swordfish", {54}, find_finned_fish},
    {T::ThreeStrongLinks, "three-strong-links", "Three Strong Links", {54}, find_three_strong_links},
    {T::WxyzWing, "wxyz-wing", "WXYZ-Wing", {55}, find_large_wings},
    {T::BugPlusOne, "bug-plus-one", "BUG+1", {56}, find_graves, kAssumesUnique},
    {T::Bug2, "bug-2", "BUG Type 2", {57}, find_graves, kAssumesUnique},
    {T::Bug4, "bug-4", "BUG Type 4", {57}, find_graves, kAssumesUnique},
    {T::Bug3, "bug-3", "BUG Type 3", {58}, find_graves, kAssumesUnique},
    {T::NakedSubset, "naked-subset", "Large Naked Subset", {58}, find_large_subsets},
    {T::HiddenSubset, "hidden-subset", "Large Hidden Subset", {58}, find_large_subsets},
    {T::LargeFish, "large-fish", "Large Fish", {60}, find_large_fish},
    {T::SashimiJellyfish, "sashimi-jellyfish", "Sashimi Jellyfish", {60}, find_finned_fish},
    {T::FinnedJellyfish, "finned-jellyfish", "Finned Jellyfish", {60}, find_finned_fish},
    {T::SueDeCoq, "sue-de-coq", "Sue de Coq", {61}, find_sue_de_coq},
    {T::VwxyzWing, "vwxyz-wing", "VWXYZ-Wing", {62}, find_large_wings},
    {T::AlignedPairExclusion, "aligned-pair-exclusion", "Aligned Pair Exclusion", {62}, find_aligned_exclusions},
    {T::MultiColoring, "multi-coloring", "Multi-Colouring", {64}, find_multi_coloring},
    {T::XCycle, "x-cycle", "X-Cycle", {65}, find_chains},
    {T::XyCycle, "xy-cycle", "XY-Cycle", {65}, find_chains},
    {T::XChain, "x-chain", "X-Chain", {66}, find_chains},
    {T::Ring, "ring", "Ring", {66}, find_chains},
    {T::XyChain, "xy-chain", "XY-Chain", {70}, find_chains},
    {T::Aic, "aic", "Alternating Inference Chain", {70}, find_chains},
    {T::AlsXz, "als-xz", "ALS-XZ", {73}, find_chains},
    {T::GroupedAic, "grouped-aic", "Grouped Chain", {73}, find_chains},
    {T::AlignedTripleExclusion, "aligned-triple-exclusion", "Aligned Triple Exclusion", {75}, find_aligned_exclusions},
    {T::AlsXyWing, "als-xy-wing", "ALS-XY-Wing", {75}, find_chains},
    {T::FrankenFish, "franken-fish", "Franken Fish", {75}, find_complex_fish},
    {T::MutantFish, "mutant-fish", "Mutant Fish", {75}, find_complex_fish},
    {T::Nishio, "nishio", "Nishio", {75}, find_forcing_chains},
    {T::AlsChain, "als-chain", "ALS Chain", {77}, find_chains},
    {T::DeathBlossom, "death-blossom", "Death Blossom", {78}, find_death_blossoms},
    {T::PatternOverlay, "pattern-overlay", "Pattern Overlay", {79}, find_pattern_overlays},
    {T::CellForcingChain, "cell-forcing-chain", "Cell Forcing Chain", {80}, find_forcing_chains},
    {T::HouseForcingChain, "house-forcing-chain", "House Forcing Chain", {80}, find_forcing_chains},
    {T::DynamicForcingChain, "dynamic-forcing-chain", "Dynamic Forcing Chain", {85}, find_forcing_chains},
    {T::DynamicForcingChainPlus, "dynamic-forcing-chain-plus", "Dynamic Forcing Chain Plus", {90}, find_forcing_chains},
    {T::NestedForcingChain, "nested-forcing-chain", "Nested Forcing Chain", {95}, find_nested_forcing_chains},
}};

constexpr bool catalogue_is_in_order() {
  for (std::size_t index = 0; index < kCatalogue.size(); ++index) {
    if (static_cast<std::size_t>(kCatalogue[index].technique) != index) return false;
    if (index > 0 && kCatalogue[index].rating.tenths < kCatalogue[index - 1].rating.tenths) return false;
  }
  return true;
}
static_assert(catalogue_is_in_order());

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
