#include "formats/readers/stages.hpp"

#include "text/coded.hpp"

namespace sudoku {
namespace {

const Grid& digits_of(const Finding& finding) {
  return finding.record.game.puzzle.givens;
}

bool is_full(const Finding& finding) {
  return digits_of(finding).filled_count() == digits_of(finding).cell_count();
}

// With the digits so far at hand, a lone digit among the pencil marks is a candidate; without them it is an entry.
void add_stage(Game& game, const Finding& stage, bool has_digits_so_far) {
  const Game& later = stage.record.game;
  const Grid filled = filled_cells(later);
  if (game.entries.cell_count() == 0) game.entries = Grid(filled.cell_count());
  game.notes = later.notes;
  for (const Cell cell : game.puzzle.layout->cells()) {
    if (game.puzzle.givens.filled(cell) || game.entries.filled(cell)) {
      if (!game.notes.empty()) game.notes[cell] = {};
    } else if (filled.filled(cell) && has_digits_so_far && !game.notes.empty()) {
      game.notes[cell] = {filled.digit(cell)};
    } else if (filled.filled(cell)) {
      game.entries.set(cell, filled.digit(cell));
    }
  }
}

}  // namespace

bool may_have_later_stage(const Finding& finding) {
  return finding.error.empty() && (finding.form == Form::Grid || finding.form == Form::StateGrid);
}

bool is_later_stage(const Finding& later, const Finding& earlier) {
  if (later.form != Form::PencilGrid && !may_have_later_stage(later)) return false;
  const Grid& before = digits_of(earlier);
  if (!later.error.empty() || digits_of(later).cell_count() != before.cell_count()) return false;
  const Game& game = later.record.game;
  for (const Cell cell : game.puzzle.layout->cells()) {
    if (!before.filled(cell) || game.puzzle.givens.number(cell) == before.number(cell)) continue;
    if (game.notes.empty() || game.notes[cell] != DigitSet{before.digit(cell)}) return false;
  }
  // Any grid keeps the digits of an empty one.
  return before.filled_count() > 0 || later.form == Form::PencilGrid;
}

void merge_stages(std::deque<Finding>& found, std::size_t count, bool known_as_stages) {
  Finding& first = found[0];
  const bool ends_in_marks = found[count - 1].form == Form::PencilGrid;
  if (!ends_in_marks && !known_as_stages) {
    count = 2;
    if (digits_of(first) == digits_of(found[1]) && found[1].form != Form::StateGrid) return;
  }
  const Finding& second = found[1];
  if (ends_in_marks || known_as_stages || second.form == Form::StateGrid) {
    for (std::size_t index = 1; index < count; ++index) add_stage(first.record.game, found[index], index > 1);
  } else if (!is_full(second)) {
    first.fail(coded<"ambiguous-grids">(second.line, first.line));
    first.choices = {labelled_choice(coded<"choice-one-game">(), {.grids = Grids::Stages}),
                     labelled_choice(coded<"choice-separate-puzzles">(), {.grids = Grids::Separate})};
  }
  found.erase(found.begin() + 1, found.begin() + static_cast<std::ptrdiff_t>(count));
}

}  // namespace sudoku
