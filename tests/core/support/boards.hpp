#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "board/position.hpp"
#include "generation/generator.hpp"
#include "hints/step.hpp"

namespace sudoku {

// One-based, as people write them.
Cell cell_9x9(int row, int column);
Candidate candidate_9x9(int row, int column, int digit);
DigitSet digits_numbered(std::initializer_list<int> numbers);

Puzzle puzzle_from(const std::string& line);
Puzzle blank_puzzle(const LayoutPtr& layout);
Grid solution_of(const Puzzle& puzzle);
Puzzle generated(const LayoutPtr& layout, Level level, std::uint64_t seed);

// A full grid with `holes` random cells cleared.
Puzzle with_random_holes(const LayoutPtr& layout, int holes, Random& random);

const LayoutPtr& classic();
// Small boards of every kind.
std::vector<LayoutPtr> assorted_layouts();

// Leaves a cell only these candidates.
void keep_only(Position& position, Cell cell, DigitSet digits);
// Leaves a digit only these places in a house.
void confine(Position& position, int digit, House house, const CellSet& cells);

bool agrees_with(const Step& step, const Grid& solution);

}  // namespace sudoku
