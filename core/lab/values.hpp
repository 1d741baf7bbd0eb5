#pragma once

#include <string_view>

#include "lab/backbone.hpp"
#include "lab/house_matching.hpp"
#include "lab/strategy.hpp"
#include "symmetry/breaking.hpp"
#include "values/value.hpp"

// The lab's words and JSON. They are kept out of formats/, so that nothing in the game's path depends on the lab.
namespace sudoku::lab {

// Each throws an Error that gives the choices.
Strategy parse_strategy(std::string_view id);
Breaking parse_breaking(std::string_view id);
// Ids from kOverlappingRules, split by commas.
std::vector<Technique> parse_rules(std::string_view ids);

std::string_view name_of(BackboneStatus status);

Value to_value(const StrategyInfo& strategy);
Value to_value(const Layout& layout, const Outcome& outcome, double seconds);
Value to_value(const Frame& frame);
Value to_value(const HouseMatching& matching);
Value to_value(const Backbone& backbone);

}  // namespace sudoku::lab
