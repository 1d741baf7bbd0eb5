#pragma once

#include <vector>

#include "board/position.hpp"
#include "hints/step.hpp"

namespace sudoku {

// Fills in the least and the most that each side of the sum could total.
void set_ranges(const Position& position, CellSum& sum);

// Takes candidates off both ends of each cell, while they would put the total of the part's sum out of reach.
std::vector<Candidate> out_of_bounds(const Position& position, const Part& part);

// The candidates outside the part that would take a digit from its cells, and so put that total out of reach.
std::vector<Candidate> in_sight_of_bounds(const Position& position, const Part& part);

}  // namespace sudoku
