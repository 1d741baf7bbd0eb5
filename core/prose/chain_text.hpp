#pragma once

#include <string>
#include <vector>

#include "formats/notation.hpp"
#include "hints/step.hpp"

namespace sudoku {

// The step's links in Eureka notation, where `=` is a strong link and `-` a weak one:
// "(5=3)r1c2 - (3)r1c8 = (3)r4c8". The links must be in order.
std::string eureka(const Notation& name, const Step& step);

// One line for each inference, indented under its assumption.
std::string branches_text(const Notation& name, const std::vector<Branch>& branches);
// The same, naming the step's parts where a line runs through one.
std::string branches_text(const Notation& name, const std::vector<Branch>& branches, const std::vector<Part>& parts);

}  // namespace sudoku
