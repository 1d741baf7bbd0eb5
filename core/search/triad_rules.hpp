#pragma once

#include "search/triads.hpp"

// Singles and locked candidates, for every cell and digit at once and without branches.
namespace sudoku::triads {

// A cell with one candidate takes it from the other cells of its box. Locked candidates then clear its row and column.
[[gnu::always_inline]] inline void apply_naked_singles(Stack& stack) {
  Stack open;
  Lanes settled{};
  for_each_third([&](auto row) {
    open[row] = fields_of(guards_of(stack[row] & (stack[row] - kOnes)));
    settled |= stack[row] & ~open[row];
  });
  settled = spread(united(settled));
  for_each_third([&](auto row) { stack[row] &= ~(settled & open[row]); });
}

// In a band, a digit takes each row once and each box once. It stays in a triad only if the four triads in the other
// rows and boxes have it on one of their two diagonals. That is pointing and claiming in one.
[[gnu::always_inline]] inline void apply_row_locks(Board& board) {
  Board has;
  for_each_third([&](auto stack) { for_each_third([&](auto row) { has[stack][row] = united(board[stack][row]); }); });
  for_each_third([&](auto stack) {
    const Stack& one = has[(stack + 1) % 3];
    const Stack& other = has[(stack + 2) % 3];
    for_each_third([&](auto row) {
      const int next = (row + 1) % 3;
      const int last = (row + 2) % 3;
      board[stack][row] &= spread((one[next] & other[last]) | (one[last] & other[next]));
    });
  });
}

// The same down a stack, where the rows are lanes and the columns fields. Returns the digits of each upright triad.
[[gnu::always_inline]] inline Lanes apply_column_locks(Stack& stack) {
  const Lanes has = stack[0] | stack[1] | stack[2];
  const Lanes beside = next_cell(has);
  const Lanes stays = next_band(next_cell((has & next_band(beside)) | (next_band(has) & beside)));
  for_each_third([&](auto row) { stack[row] &= stays; });
  return has & stays;
}

// A digit with one place in a box clears its cell. With the locks, that covers rows and columns too.
// Returns guard bits that are all set unless a box has lost a digit or a cell all its candidates.
[[gnu::always_inline]] inline Lanes apply_hidden_singles(Stack& stack, Lanes columns) {
  const Lanes twice_in_column = (stack[0] & stack[1]) | ((stack[0] | stack[1]) & stack[2]);
  const Lanes next = next_cell(columns);
  const Lanes in_other_columns = next | next_cell(next);
  const Lanes alone = columns & ~(twice_in_column | in_other_columns);
  Lanes sound = (columns | in_other_columns) + kOnes;
  for_each_third([&](auto row) {
    const Lanes hidden = stack[row] & alone;
    stack[row] = hidden | (stack[row] & ~fields_of(guards_of(hidden)));
    sound &= stack[row] + kFields;
  });
  return sound;
}

// False on a contradiction.
[[gnu::always_inline]] inline bool propagate(Board& result) {
  Board board = result;
  // Candidates only go, so a stack is unchanged when its sum is. Three 30-bit lanes cannot overflow.
  Stack sums{};
  while (true) {
    Lanes sound = Lanes{} + kGuards;
    Lanes changed{};
    for_each_third([&](auto stack) { apply_naked_singles(board[stack]); });
    apply_row_locks(board);
    for_each_third([&](auto stack) {
      sound &= apply_hidden_singles(board[stack], apply_column_locks(board[stack]));
      const Lanes sum = board[stack][0] + board[stack][1] + board[stack][2];
      changed |= sum ^ sums[stack];
      sums[stack] = sum;
    });
    if (any(sound ^ kGuards)) return false;
    if (!any(changed)) break;
  }
  result = board;
  return true;
}

}  // namespace sudoku::triads
