import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { EMPTY_CELL, marksOf } from "../../game/cell";
import { type Game, shownDigits } from "../../game/game";
import { columnOf, rowOf } from "../../game/puzzle";
import { readOnly } from "../signals";

/** Which cells the player has in hand. */
export interface Selection {
  /** In the order of choosing. */
  readonly selection: ReadonlySignal<number[]>;
  /** The cell that has the focus, and from which the arrows move. */
  readonly cursor: ReadonlySignal<number | undefined>;
  select(...cells: number[]): void;
  extendSelection(cell: number): void;
  toggleSelected(cell: number): void;
  selectAll(): void;
  /** Selects the cells with this one's digit, or else its colour, or else its marks. */
  selectAlike(cell: number): void;
  /** Wraps around the board's edges. */
  moveCursor(rows: number, columns: number, isExtending: boolean): void;
}

export function createSelection(game: ReadonlySignal<Game | undefined>): Selection {
  const selection = signal<number[]>([]);
  const cursor = computed(() => selection.value.at(-1));
  const without = (cell: number) => selection.value.filter((other) => other !== cell);

  function select(...cells: number[]): void {
    selection.value = cells;
  }

  function extendSelection(cell: number): void {
    if (cursor.value !== cell) select(...without(cell), cell);
  }

  function selectWhere(isWanted: (cell: number) => boolean, last: number): void {
    select(...[...(game.value?.cells.keys() ?? [])].filter((cell) => cell !== last && isWanted(cell)), last);
  }

  return {
    selection: readOnly(selection),
    cursor,
    select,
    extendSelection,
    toggleSelected: (cell) => (selection.value.includes(cell) ? select(...without(cell)) : extendSelection(cell)),
    selectAll: () => selectWhere(() => true, cursor.value ?? 0),
    selectAlike(cell) {
      if (!game.value) return;
      const { cells } = game.value;
      const digits = shownDigits(game.value);
      const colourOf = (at: number) => cells[at]?.colour;
      const marksAt = (at: number) => (digits[at] ? "" : `${marksOf(cells[at] ?? EMPTY_CELL)}`);
      const trait = [(at: number) => digits[at], colourOf, marksAt].find((of) => of(cell));
      if (trait) selectWhere((other) => trait(other) === trait(cell), cell);
    },
    moveCursor(rows, columns, isExtending) {
      const [puzzle, from] = [game.value?.puzzle, cursor.value];
      if (!puzzle) return;
      const { size } = puzzle;
      const wrap = (index: number) => (index + size) % size;
      const to =
        from === undefined ? 0 : wrap(rowOf(puzzle, from) + rows) * size + wrap(columnOf(puzzle, from) + columns);
      (isExtending ? extendSelection : select)(to);
    },
  };
}
