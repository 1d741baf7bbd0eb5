#include "hints/matching.hpp"

#include <gtest/gtest.h>

#include "board/random.hpp"

namespace sudoku {
namespace {

using Domain = SmallSet<DomainValue>;
using Domains = std::vector<Domain>;

void remove_from_the_rest(Domains& domains, SmallSet<Variable> variables, Domain values) {
  for (int index = 0; index < std::ssize(domains); ++index) {
    if (!variables.contains(Variable(index))) domains[index] -= values;
  }
}

std::optional<Domains> by_matching(Domains domains) {
  const auto sets = hall_sets(domains);
  if (!sets) return std::nullopt;
  for (const HallSet& set : *sets) remove_from_the_rest(domains, set.variables, set.values);
  return domains;
}

// The rule Om, for every m, until nothing changes.
std::optional<Domains> by_subset_rules(Domains domains) {
  for (Domains before; before != domains;) {
    before = domains;
    for (std::uint64_t bits = 1; bits < (1U << domains.size()); ++bits) {
      const auto variables = SmallSet<Variable>::from_bits(bits);
      Domain values;
      for (const Variable variable : variables) values |= domains[variable.index()];
      if (values.size() < variables.size()) return std::nullopt;
      if (values.size() == variables.size()) remove_from_the_rest(domains, variables, values);
    }
  }
  return domains;
}

bool mark_assignments(const Domains& domains, std::size_t index, Domain used, Domains& supported) {
  if (index == domains.size()) return true;
  bool any = false;
  for (const DomainValue value : domains[index] - used) {
    if (!mark_assignments(domains, index + 1, used.with(value), supported)) continue;
    supported[index].insert(value);
    any = true;
  }
  return any;
}

std::optional<Domains> by_brute_force(const Domains& domains) {
  Domains supported(domains.size());
  if (!mark_assignments(domains, 0, {}, supported)) return std::nullopt;
  return supported;
}

TEST(Matching, EqualsTheSubsetRulesAndBruteForceAlsoWithSpareValues) {
  Random random(4);
  int infeasible = 0;
  int pruned_with_spare_values = 0;
  for (int round = 0; round < 1500; ++round) {
    Domains domains(2 + random.below(6));
    const int spare = random.below(3);
    for (Domain& domain : domains) {
      for (int count = 1 + random.below(4); count > 0; --count) {
        domain.insert(DomainValue(random.below(static_cast<int>(domains.size()) + spare)));
      }
    }
    const std::optional<Domains> expected = by_brute_force(domains);
    EXPECT_EQ(by_matching(domains), expected);
    EXPECT_EQ(by_subset_rules(domains), expected);
    infeasible += expected ? 0 : 1;
    pruned_with_spare_values += expected && *expected != domains && spare > 0 ? 1 : 0;
  }
  EXPECT_GT(infeasible, 50);
  EXPECT_GT(pruned_with_spare_values, 50);
}

}  // namespace
}  // namespace sudoku
