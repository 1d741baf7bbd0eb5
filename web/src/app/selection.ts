// Which cells the player has in hand.
import { computed, signal } from "@preact/signals";
import { EMPTY_CELL, marksOf } from "../game/cell";
import { shownDigits } from "../game/game";
import { columnOf, rowOf } from "../game/puzzle";
import { game } from "./current";

/** In the order of choosing. */
export const selection = signal<number[]>([]);

/** The cell that has the focus, and from which the arrows move. */
export const cursor = computed(() => selection.value.at(-1));

/** While on, a tap adds a cell to the selection, as a click does with Ctrl. */
export const selectsMany = signal(false);

/** The digit that is held on the pad: it is highlighted, and in digit-first input a tap writes it. */
export const heldDigit = signal<number | undefined>(undefined);

export const zoomed = signal(false);

export function select(cell: number): void {
  selection.value = [cell];
}

export function extendSelection(cell: number): void {
  if (cursor.value !== cell) selection.value = [...selection.value.filter((other) => other !== cell), cell];
}

export function toggleSelected(cell: number): void {
  if (selection.value.includes(cell)) selection.value = selection.value.filter((other) => other !== cell);
  else extendSelection(cell);
}

export function selectAll(): void {
  selectWhere(() => true, cursor.value ?? 0);
}

/** Selects the cells with this one's digit, or else its colour, or else its marks. */
export function selectAlike(cell: number): void {
  if (!game.value) return;
  const { cells } = game.value;
  const digits = shownDigits(game.value);
  const colourOf = (at: number) => cells[at]?.colour;
  const marksAt = (at: number) => (digits[at] ? "" : `${marksOf(cells[at] ?? EMPTY_CELL)}`);
  const trait = [(at: number) => digits[at], colourOf, marksAt].find((of) => of(cell));
  if (trait) selectWhere((other) => trait(other) === trait(cell), cell);
}

function selectWhere(isWanted: (cell: number) => boolean, last: number): void {
  selection.value = [...[...(game.value?.cells.keys() ?? [])].filter((cell) => cell !== last && isWanted(cell)), last];
}

/** Wraps around the board's edges. */
export function moveCursor(rows: number, columns: number, isExtending: boolean): void {
  const puzzle = game.value?.puzzle;
  const from = cursor.value;
  if (!puzzle) return;
  const wrap = (index: number) => (index + puzzle.size) % puzzle.size;
  const to =
    from === undefined ? 0 : wrap(rowOf(puzzle, from) + rows) * puzzle.size + wrap(columnOf(puzzle, from) + columns);
  (isExtending ? extendSelection : select)(to);
}

export function resetSelection(): void {
  selection.value = [];
  heldDigit.value = undefined;
  zoomed.value = false;
}
