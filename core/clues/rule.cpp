#include "clues/rule.hpp"

#include <vector>

namespace sudoku {

std::span<const Rule> all_rules() {
  static const std::vector<Rule> rules = [] {
    std::vector<Rule> all;
    for (const auto family : {cell_rules(), edge_rules(), line_rules(), outside_rules(), global_rules()}) {
      for (const Rule& rule : family) {
        const auto place = static_cast<std::size_t>(rule.kind);
        if (place >= all.size()) all.resize(place + 1);
        all[place] = rule;
      }
    }
    return all;
  }();
  return rules;
}

const Rule& rule_of(ClueKind kind) {
  return all_rules()[static_cast<std::size_t>(kind)];
}

}  // namespace sudoku
