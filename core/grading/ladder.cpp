#include "grading/ladder.hpp"

#include <array>

#include "hints/catalogue.hpp"
#include "hints/find.hpp"

namespace sudoku {
namespace {

using T = Technique;

// Sudoku Explainer's order, as the Sudoku Exchange bank sets it up. It is not quite the order of the ratings.
constexpr std::array<TechniqueSet, 34> kLadder{{
    {T::FullHouse},
    {T::HiddenSingle},
    {T::DirectPointing, T::DirectClaiming},
    {T::DirectHiddenPair},
    {T::NakedSingle},
    {T::DirectHiddenTriple},
    {T::Pointing, T::Claiming},
    {T::NakedPair},
    {T::XWing},
    {T::HiddenPair},
    {T::NakedTriple},
    {T::Swordfish},
    {T::HiddenTriple},
    {T::Skyscraper, T::TwoStringKite, T::TurbotFish, T::EmptyRectangle, T::GroupedTurbotFish},
    {T::XyWing},
    {T::XyzWing},
    {T::UniqueRectangle1, T::UniqueRectangle2, T::UniqueRectangle3, T::UniqueRectangle4, T::UniqueRectangle5,
     T::UniqueLoop1, T::UniqueLoop2, T::UniqueLoop3, T::UniqueLoop4},
    {T::NakedQuad},
    {T::Jellyfish},
    {T::HiddenQuad},
    {T::ThreeStrongLinks},
    {T::WxyzWing},
    {T::BugPlusOne, T::Bug2, T::Bug3, T::Bug4},
    // Ours. These add nothing on a board of up to nine digits, where one side of a subset or fish is small.
    {T::NakedSubset, T::HiddenSubset},
    {T::LargeFish},
    {T::VwxyzWing},
    {T::AlignedPairExclusion},
    {T::XCycle, T::XyCycle, T::XChain, T::XyChain, T::Aic},
    {T::AlignedTripleExclusion},
    {T::Nishio},
    {T::CellForcingChain, T::HouseForcingChain},
    {T::DynamicForcingChain},
    {T::DynamicForcingChainPlus},
    {T::NestedForcingChain},
}};

}  // namespace

std::optional<Step> next_rated_step(const Position& position, Rating reached, Rating ceiling, Budget& budget) {
  for (const TechniqueSet& rung : kLadder) {
    if (info(rung.first()).rating > ceiling) break;
    // Rungs are searched without the ceiling: a step above it must end the climb, not pass the turn to the next rung.
    const StepQuery query{.techniques = rung, .scale_forms_only = true, .good_enough = reached};
    if (std::optional<Step> step = simplest_of_family(position, query, budget)) {
      if (step->rating > ceiling) break;
      return step;
    }
    if (!budget.spend(position.layout().cell_count())) break;
  }
  return std::nullopt;
}

}  // namespace sudoku
