import { useMemo } from "preact/hooks";
import { columnOf, rowOf, symbolOf } from "../../game/puzzle";
import { legend } from "../../messages/legend";
import { messages } from "../../messages/page";
import { playing } from "../../messages/playing";
import { Words } from "../../messages/words";
import { CellContent, type ContentProps } from "./CellContent";

interface Props extends ContentProps {
  isSelected: boolean;
  isPeer: boolean;
  isWrong: boolean;
  isTabStop: boolean;
}

/** Most of a large board's cells are untouched by a move, and these are not drawn again. */
export function Cell(props: Props) {
  const { puzzle, cell, state, drawing, chosenDigit, isSelected, isPeer, isWrong, isTabStop } = props;
  const given = puzzle.givens[cell] ?? 0;
  const digit = given || state.entry;
  const name = useMemo(
    () => nameOf({ puzzle, cell, state, drawing, isWrong }),
    [puzzle, cell, state, drawing, isWrong],
  );
  const content = useMemo(
    () => <CellContent {...{ puzzle, cell, state, drawing, chosenDigit }} />,
    [puzzle, cell, state, drawing, chosenDigit],
  );
  return (
    // biome-ignore lint/a11y/useSemanticElements: a cell of the ARIA grid
    <div
      class="cell"
      role="gridcell"
      aria-label={name}
      aria-selected={isSelected}
      aria-readonly={given > 0}
      tabIndex={isTabStop ? 0 : -1}
      data-cell={cell}
      data-colour={(!drawing?.marks.length && state.colour) || undefined}
      data-peer={isPeer || undefined}
      data-wrong={isWrong || undefined}
      data-alike={(digit > 0 && digit === chosenDigit) || undefined}
    >
      {content}
    </div>
  );
}

function nameOf({
  puzzle,
  cell,
  state,
  drawing,
  isWrong,
}: Omit<ContentProps, "chosenDigit"> & { isWrong: boolean }): string {
  const { board } = messages;
  const { entry, notes, centre, ruledOut, colour, tints } = state;
  const symbol = (digit: number) => symbolOf(puzzle, digit);
  const given = puzzle.givens[cell];
  const blank = [
    board.empty,
    notes.length > 0 && board.notes(notes.map(symbol)),
    centre.length > 0 && playing.centreMarks(centre.map(symbol)),
    ...tints.map((tint) => playing.tinted(symbol(tint.digit), tint.colour)),
    ruledOut.length > 0 && board.ruledOut(ruledOut.map(symbol)),
  ];
  const content = given ? [board.given(symbol(given))] : entry ? [symbol(entry)] : blank;
  const roles = drawing?.frames.filter((frame) => frame.cell === cell).map(({ style }) => legend.cells[style]) ?? [];
  const marks = [colour > 0 && playing.colour(colour), isWrong && roles.length === 0 && legend.cells.wrong];
  const facts = [...content, new Words(puzzle).unusualHouses(cell), ...marks, ...roles];
  return board.cell(
    rowOf(puzzle, cell) + 1,
    columnOf(puzzle, cell) + 1,
    facts.filter((fact): fact is string => Boolean(fact)),
  );
}
