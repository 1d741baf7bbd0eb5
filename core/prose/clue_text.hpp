#pragma once

#include <string>

#include "formats/notation.hpp"
#include "hints/step.hpp"

namespace sudoku {

// "r1c1 sees r2c3 through a clue". Empty if the step has no such cells.
std::string sightlines_text(const Notation& name, const Step& step);

// The wordings that the catalogue's rows name.
namespace clue_wording {
std::string last_cell(const Notation& name, const Step& step);
std::string allowed_digits(const Notation& name, const Step& step);
std::string ways_left(const Notation& name, const Step& step);
std::string equal_cells(const Notation& name, const Step& step);
std::string whisper_middle(const Notation& name, const Step& step);
std::string whisper_high_low(const Notation& name, const Step& step);
std::string negative_rule(const Notation& name, const Step& step);
std::string thermometer_bounds(const Notation& name, const Step& step);
std::string sum_bounds(const Notation& name, const Step& step);
std::string must_hold(const Notation& name, const Step& step);
std::string sandwich(const Notation& name, const Step& step);
std::string clue_pointing(const Notation& name, const Step& step);
std::string clue_peer_subset(const Notation& name, const Step& step);
std::string house_overlap(const Notation& name, const Step& step);
std::string blocked_combination(const Notation& name, const Step& step);
std::string clue_in_sight(const Notation& name, const Step& step);
std::string killer_pair(const Notation& name, const Step& step);
std::string clashing_clues(const Notation& name, const Step& step);
std::string crowded_house(const Notation& name, const Step& step);
std::string clue_chain(const Notation& name, const Step& step);
}  // namespace clue_wording

}  // namespace sudoku
