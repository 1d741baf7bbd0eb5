import { canPlay, selected } from "../../app/play";
import type { CellState } from "../../game/game";
import { columnOf, digitsOf, type Puzzle, rowOf, symbolOf } from "../../game/puzzle";
import { legend } from "../../messages/legend";
import { messages } from "../../messages/page";
import { bearsOn, type Drawing } from "../../teach/drawing";

interface Props {
  puzzle: Puzzle;
  cell: number;
  state: CellState;
  drawing: Drawing | undefined;
  /** The digit in the selected cell, or 0. */
  chosenDigit: number;
  isSelected: boolean;
  isPeer: boolean;
  isTabStop: boolean;
}

export function Cell(props: Props) {
  const { puzzle, cell, state, chosenDigit, isSelected, isPeer, isTabStop } = props;
  const given = puzzle.givens[cell] ?? 0;
  const digit = given || state.entry;
  const select = () => {
    if (canPlay.value) selected.value = cell;
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: keys are handled for the whole page, in app/shortcuts.ts
    // biome-ignore lint/a11y/useSemanticElements: a cell of the ARIA grid
    <div
      class="cell"
      role="gridcell"
      aria-label={nameOf(props)}
      aria-selected={isSelected}
      aria-readonly={given > 0}
      tabIndex={isTabStop ? 0 : -1}
      data-peer={isPeer || undefined}
      data-alike={(digit > 0 && digit === chosenDigit) || undefined}
      onPointerDown={select}
      onClick={select}
      onFocus={select}
    >
      {digit ? <span class={given ? "given" : "entry"}>{symbolOf(puzzle, digit)}</span> : <Notes {...props} />}
    </div>
  );
}

function Notes({ puzzle, cell, state: { notes, ruledOut }, drawing, chosenDigit }: Props) {
  if (notes.length + ruledOut.length === 0) return null;
  const drawn = drawing?.marks.filter((mark) => mark.cell === cell) ?? [];
  // A digit about to be placed is drawn large, over the whole cell.
  if (drawn.length === 1 && drawn[0]?.style === "placed") return null;
  const matters = (digit: number) => !drawing?.marks.length || bearsOn(drawing, puzzle, { cell, digit });
  // A player who keeps notes here sees the candidate go. One who keeps none sees it struck out.
  const shown = notes.length > 0 ? notes : ruledOut.filter(matters);
  const isShown = (digit: number) => shown.includes(digit) && !drawn.some((mark) => mark.digit === digit);
  return (
    <span class={notes.length > 0 ? "notes" : "notes ruled-out"}>
      {digitsOf(puzzle).map((digit) => (
        <span key={digit} data-alike={(digit === chosenDigit && notes.includes(digit)) || undefined}>
          {isShown(digit) && symbolOf(puzzle, digit)}
        </span>
      ))}
    </span>
  );
}

function nameOf({ puzzle, cell, state: { entry, notes, ruledOut }, drawing }: Props): string {
  const { board } = messages;
  const symbol = (digit: number) => symbolOf(puzzle, digit);
  const given = puzzle.givens[cell];
  const blank = [
    board.empty,
    notes.length > 0 && board.notes(notes.map(symbol)),
    ruledOut.length > 0 && board.ruledOut(ruledOut.map(symbol)),
  ];
  const content = given ? [board.given(symbol(given))] : entry ? [symbol(entry)] : blank;
  const roles = drawing?.frames.filter((frame) => frame.cell === cell).map(({ style }) => legend.cells[style]) ?? [];
  const facts = [...content, ...roles].filter((fact) => typeof fact === "string");
  return board.cell(rowOf(puzzle, cell) + 1, columnOf(puzzle, cell) + 1, facts);
}
