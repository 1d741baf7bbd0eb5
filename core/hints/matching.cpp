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
      augment(Variable(index), visited);
    }
    return taken_.size() == std::ssize(domains_);
  }

  std::vector<std::optional<DomainValue>> values() const {
    std::vector<std::optional<DomainValue>> matched(domains_.size());
    for (const DomainValue value : taken_) matched[owners_[value].index()] = value;
    return matched;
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

std::vector<std::optional<DomainValue>> maximum_matching(const std::vector<SmallSet<DomainValue>>& domains) {
  Matching matching(domains);
  matching.match_all();
  return matching.values();
}

std::vector<SmallSet<DomainValue>> domains_in(const Position& position, House house) {
  std::vector<SmallSet<DomainValue>> domains;
  domains.reserve(position.layout().size());
  for (const Cell cell : position.layout().cells(house)) {
    domains.push_back(SmallSet<DomainValue>::from_bits(position.domain(cell).bits()));
  }
  return domains;
}

}  // namespace sudoku
