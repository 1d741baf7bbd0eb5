#pragma once

#include <optional>
#include <string_view>

#include "board/budget.hpp"
#include "board/position.hpp"
#include "hints/step.hpp"

// Checks what a player is shown of a step: its groups, links and branches. Like the proof checker, it knows no
// technique and no solution.
namespace sudoku {

// What is wrong, for whoever mends the finder. Nothing if all is well.
using DrawingFault = std::optional<std::string_view>;

// The step's conclusions, premises and deadly pattern must be on the board, and its parts true. There is also a fault
// when the budget runs out, so that nothing passes unchecked.
DrawingFault fault_in_drawing(const Position& position, const Step& step, Budget& budget);

// The parts of that check. Each relies on those before it having passed.
DrawingFault fault_in_groups(const Position& position, const Step& step);
DrawingFault fault_in_links(const Position& position, const Step& step, Budget& budget);
DrawingFault fault_in_branches(const Position& position, const Step& step, Budget& budget);

// Whether denying any one conclusion leads along the links, which must be true, to a contradiction.
bool links_lead_to_conclusions(const Position& position, const Step& step);

}  // namespace sudoku
