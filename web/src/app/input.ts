// Turning keys, taps and the pad into moves.
import { batch, signal } from "@preact/signals";
import { COLOURS } from "../game/cell";
import type { Move } from "../game/game";
import { MODES, type Mode } from "../game/keys";
import { digitFor } from "../game/puzzle";
import { game } from "./current";
import { canPlay, play } from "./play";
import { heldDigit, select, selection, selectsMany, toggleSelected } from "./selection";
import { settings } from "./settings";

/** How long the first numeral of a two-digit number waits for the second. */
const SECOND_NUMERAL_MS = 1000;
const LAYERS = { digit: undefined, corner: "notes", centre: "centre", colour: "colour" } as const;

export const inputMode = signal<Mode>("digit");

/** The candidate that colours go on. Without one they go on whole cells. */
export const paintedDigit = signal<number | undefined>(undefined);

const isDigitFirst = () => settings.value.inputOrder === "digit-first";

export function input(digit: number, mode: Mode = inputMode.value): void {
  const move = moveFor(digit, mode, selection.value);
  if (move) play(move);
}

function moveFor(digit: number, mode: Mode, cells: number[]): Move | undefined {
  if (mode === "digit") return { type: "enter", cells, digit, keepsNotes: !settings.value.autoClear };
  if (mode !== "colour") return { type: "note", cells, digit, layer: LAYERS[mode] };
  return digit <= COLOURS.length ? { type: "paint", cells, colour: digit, digit: paintedDigit.value } : undefined;
}

export function pressPad(digit: number, mode?: Mode): void {
  if (isDigitFirst() || selection.value.length === 0) heldDigit.value = heldDigit.value === digit ? undefined : digit;
  else input(digit, mode);
}

export function pressCell(cell: number, isAdding: boolean): void {
  if (!canPlay.value) return;
  batch(() => {
    if (!isDigitFirst()) heldDigit.value = undefined;
    if (isAdding || selectsMany.value) return toggleSelected(cell);
    select(cell);
    const digit = heldDigit.value;
    if (digit === undefined) return;
    if (inputMode.value === "digit" && game.value?.cells[cell]?.entry === digit) erase();
    else input(digit);
  });
}

let first: { numeral: string; mode: Mode; at: number; cells: number[]; hasMoved: boolean; after: unknown } | undefined;

/** The first numeral is written at once. A second that completes a number takes its place, as one move. */
export function typeNumeral(numeral: string, mode: Mode = inputMode.value): void {
  const before = game.value;
  if (!before) return;
  const begun = first;
  first = undefined;
  const isContinued =
    begun?.after === before.cells &&
    begun.cells === selection.value &&
    Math.abs(Date.now() - begun.at) < SECOND_NUMERAL_MS;
  const whole = isContinued ? digitFor(before.puzzle, begun.numeral + numeral) : undefined;
  if (begun && whole) {
    batch(() => {
      if (begun.hasMoved) play({ type: "undo" });
      input(whole, begun.mode);
    });
    return;
  }
  const digit = digitFor(before.puzzle, numeral);
  if (digit) input(digit, mode);
  else erase();
  const after = game.value?.cells;
  first = { numeral, mode, at: Date.now(), cells: selection.value, hasMoved: after !== before.cells, after };
}

export function erase(): void {
  play({ type: "erase", cells: selection.value, prefers: LAYERS[inputMode.value] });
}

export function fillNotes(): void {
  play({ type: "fill", layer: inputMode.value === "centre" ? "centre" : "notes" });
}

export function setMode(mode: Mode): void {
  // A held key would change its meaning between a digit and a colour.
  if ((mode === "colour") !== (inputMode.value === "colour")) heldDigit.value = undefined;
  inputMode.value = mode;
}

export function nextMode(): void {
  setMode(MODES[(MODES.indexOf(inputMode.value) + 1) % MODES.length] ?? "digit");
}
