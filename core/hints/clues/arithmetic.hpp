#pragma once

#include "hints/clues/requirement.hpp"

namespace sudoku {

// The requirement as a step names it, with its arithmetic if it is a sum.
Part part_for(const Position& position, const Requirement& requirement);

}  // namespace sudoku
