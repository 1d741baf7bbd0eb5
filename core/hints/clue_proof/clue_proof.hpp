#pragma once

#include <span>

#include "hints/drawing/drawing_checker.hpp"

// The checker's part for steps that rely on clues. It shares no code with their finders.
namespace sudoku {

// Whether each part is what it claims: cells of a clue that is among the premises, or the result of its arithmetic.
// The rest of this file relies on that having passed.
DrawingFault fault_in_parts(const Position& position, const Step& step);

// Whether the parts and premises leave no way for a conclusion to be wrong.
bool parts_lead_to_conclusions(const Position& position, const Step& step, Budget& budget);

// Whether the combinations, ways, limits and ranges that are shown leave out nothing that is possible.
DrawingFault fault_in_what_is_left(const Position& position, const Step& step, Budget& budget);

// Whether the part cannot be met with these candidates true and those false.
bool part_forbids(const Position& position, const Part& part, std::span<const Candidate> held,
                  std::span<const Candidate> lacked, Budget& budget);

// Whether the clue says that the two cells differ.
bool clue_separates(const Position& position, int clue, Cell one, Cell other);

// Lists the pairs of cells that a proved step needs to see each other through a clue, and adds their clues to its
// premises.
void list_sightlines(const Position& position, Step& step);

}  // namespace sudoku
