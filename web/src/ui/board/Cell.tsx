import { columnOf, rowOf, symbolOf } from "../../game/puzzle";
import { legend } from "../../messages/legend";
import { messages } from "../../messages/page";
import { playing } from "../../messages/playing";
import { Words } from "../../messages/words";
import { memo } from "../memo";
import { CellContent, type ContentProps } from "./CellContent";

interface Props extends ContentProps {
  isSelected: boolean;
  isWrong: boolean;
  isTabStop: boolean;
}

const Content = memo(CellContent);

/** Most of a large board's cells are untouched by a move, and these are not drawn again. */
export const Cell = memo((props: Props) => {
  const { puzzle, cell, state, drawing, chosenDigit, isSelected, isWrong, isTabStop } = props;
  const given = puzzle.givens[cell] ?? 0;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a cell of the ARIA grid
    <div
      class="cell"
      role="gridcell"
      aria-label={nameOf(props)}
      aria-selected={isSelected}
      aria-readonly={given > 0}
      tabIndex={isTabStop ? 0 : -1}
      data-cell={cell}
      data-colour={(!drawing?.marks.length && state.colour) || undefined}
      data-wrong={isWrong || undefined}
    >
      <Content puzzle={puzzle} cell={cell} state={state} drawing={drawing} chosenDigit={chosenDigit} />
    </div>
  );
});

function nameOf({ puzzle, cell, state, drawing, isWrong }: Props): string {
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
