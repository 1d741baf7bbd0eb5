#include "prose/step_text.hpp"

#include <map>
#include <vector>

#include "formats/notation.hpp"
#include "hints/catalogue.hpp"
#include "prose/chain_text.hpp"
#include "prose/pattern_text.hpp"
#include "text/text.hpp"

namespace sudoku {
namespace {

// "5 and 7 from r1c2 and r1c3": digits that leave the same cells share a phrase.
std::vector<std::string> removals(const Notation& name, const std::vector<Candidate>& eliminations) {
  std::map<Digit, CellSet> cells_by_digit;
  DigitSet pending;
  for (const auto [cell, digit] : eliminations) {
    cells_by_digit[digit].insert(cell);
    pending.insert(digit);
  }
  std::vector<std::string> phrases;
  while (pending.any()) {
    const CellSet& cells = cells_by_digit[pending.first()];
    DigitSet digits;
    for (const Digit digit : pending) {
      if (cells_by_digit[digit] == cells) digits.insert(digit);
    }
    phrases.push_back(name.digits(digits) + " from " + name.cells(cells));
    pending -= digits;
  }
  return phrases;
}

std::string conclusions(const Notation& name, const Step& step) {
  std::vector<std::string> placements;
  placements.reserve(step.placements.size());
  for (const auto [cell, digit] : step.placements) placements.push_back(name.digit(digit) + " in " + name.cell(cell));

  std::string text;
  if (!step.eliminations.empty()) text += " Remove " + join(removals(name, step.eliminations), "; ") + ".";
  if (!placements.empty()) text += " Place " + prose_list(placements) + ".";
  return text;
}

}  // namespace

std::string describe(const Layout& layout, const Step& step) {
  const Notation name(layout);
  return std::string(info(step.technique).name) + " (" + rating_text(step.rating) + "): " + pattern_text(name, step) +
         "." + conclusions(name, step) + "\n" + branches_text(name, step.branches, step.parts);
}

}  // namespace sudoku
