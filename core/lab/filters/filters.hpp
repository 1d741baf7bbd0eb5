#pragma once

#include "hints/technique.hpp"
#include "lab/propagation.hpp"
#include "symmetry/breaking.hpp"

namespace sudoku::lab {

// Arc consistency on "these two cells differ". A digit loses its support only when the other cell has nothing else.
FilterPtr pairwise_filter();

// Arc consistency on the channels to the dual variables "where this digit is in this house", for the first houses.
FilterPtr channel_filter(int house_count);

// Régin's filter on each house.
FilterPtr matching_filter();

// One of the hint engine's techniques.
FilterPtr rule_filter(Technique rule);

// Arc consistency on the hidden-variable encoding, with a table of all permutations for each house.
FilterPtr hidden_variable_filter();

// Throws Error if the layout lacks the symmetries that are to be broken.
FilterPtr symmetry_filter(const Layout& layout, Breaking breaking);

}  // namespace sudoku::lab
