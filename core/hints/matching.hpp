#pragma once

#include <optional>
#include <vector>

#include "board/position.hpp"
#include "board/small_set.hpp"

// Régin's filter for an all-different constraint over at most 64 variables and 64 values.
namespace sudoku {

using Variable = Id<struct VariableTag>;
using DomainValue = Id<struct DomainValueTag>;

// So many variables with only so many values between them, which no other variable can then have.
struct HallSet {
  SmallSet<Variable> variables;
  SmallSet<DomainValue> values;
};

// For each variable that lies in a Hall set, the smallest such set, without repeats. A value is part of some
// assignment unless one of these sets holds it and not its variable. Nothing if there is no assignment at all.
std::optional<std::vector<HallSet>> hall_sets(const std::vector<SmallSet<DomainValue>>& domains);

// A value for as many variables as can have one.
std::vector<std::optional<DomainValue>> maximum_matching(const std::vector<SmallSet<DomainValue>>& domains);

// A house as such a constraint: its slots are the variables, and digits the values.
std::vector<SmallSet<DomainValue>> domains_in(const Position& position, House house);

}  // namespace sudoku
