#include "hints/matching.hpp"

#include <algorithm>

namespace sudoku {
namespace {

class Matching {
 public:
  explicit Matching(const std::vector<SmallSet<DomainValue>>& domains) : domains_(domains), owners_(64) {}

  bool match_all() {
    for (int index = 0; index < std::ssize(domains_); ++index) {
      SmallSet<DomainValue> visited;
      if (!augment(Variable(index), visited)) return false;
    }
    return true;
  }

  // Follows "could take the value of" from one variable: its strongly connected component and all that lies beyond.
  // A free value on the way means that there is room to spare, so no Hall set.
  std::optional<HallSet> reach(Variable start) const {
    HallSet set{{start}, {}};
    for (SmallSet<DomainValue> fresh = domain(start); fresh.any(); fresh -= set.values) {
      const DomainValue value = fresh.first();
      if (!taken_.contains(value)) return std::nullopt;
      set.values.insert(value);
      set.variables.insert(owners_[value]);
      fresh |= domain(owners_[value]);
    }
    return set;
  }

 private:
  SmallSet<DomainValue> domain(Variable variable) const { return domains_[variable.index()]; }

  bool augment(Variable variable, SmallSet<DomainValue>& visited) {
    for (const DomainValue value : domain(variable)) {
      if (visited.contains(value)) continue;
      visited.insert(value);
      if (taken_.contains(value) && !augment(owners_[value], visited)) continue;
      taken_.insert(value);
      owners_[value] = variable;
      return true;
    }
    return false;
  }

  const std::vector<SmallSet<DomainValue>>& domains_;
  IdMap<DomainValue, Variable> owners_;
  SmallSet<DomainValue> taken_;
};

}  // namespace

std::optional<std::vector<HallSet>> hall_sets(const std::vector<SmallSet<DomainValue>>& domains) {
  Matching matching(domains);
  if (!matching.match_all()) return std::nullopt;
  std::vector<HallSet> sets;
  for (int index = 0; index < std::ssize(domains); ++index) {
    const std::optional<HallSet> set = matching.reach(Variable(index));
    const auto same = [&set](const HallSet& known) { return known.variables == set->variables; };
    if (set && std::none_of(sets.begin(), sets.end(), same)) sets.push_back(*set);
  }
  return sets;
}

}  // namespace sudoku
