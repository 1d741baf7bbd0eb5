#pragma once

#include <vector>

#include "board/budget.hpp"
#include "hints/step.hpp"

namespace sudoku {

enum class PathEnd { NextDigit, Solution };

struct Path {
  std::vector<Step> steps;
  bool complete = false;  // False if the techniques or the budget gave out first.
};

// Takes the simplest step again and again.
Path greedy_path(Position position, const TechniqueSet& techniques, PathEnd end, Budget& budget);

// Drops the steps that no placement depends on.
void drop_detours(const Position& start, std::vector<Step>& steps);

}  // namespace sudoku
