// The player's hands: selection, input mode and moves.
import { batch, computed, signal } from "@preact/signals";
import { type Move, shownDigits } from "../game/game";
import { columnOf, rowOf } from "../game/puzzle";
import { check } from "./coach";
import { commitMove, game, solved } from "./current";
import { dropPassingNotice } from "./notice";
import { closePanel, type Panel, panel, showPanel } from "./panel";

export const selected = signal<number | undefined>(undefined);
export const inputMode = signal<"digit" | "note">("digit");

/** False while the board shows something other than the game. */
export const canPlay = computed(
  () => game.value !== undefined && panel.value.kind !== "path" && panel.value.kind !== "flaw",
);

export function play(move: Move): void {
  if (!canPlay.value || (solved.value && move.type !== "undo")) return;
  batch(() => {
    if (!commitMove(move) || !game.value) return;
    dropPassingNotice();
    const digits = shownDigits(game.value);
    const next = panelAfter(move, panel.value, digits);
    if (next !== panel.value) showPanel(next);
    // A full board that is not right deserves a word.
    if (move.type === "enter" && !digits.includes(0) && !solved.value) check();
  });
}

export function input(digit: number, asNote = false): void {
  if (selected.value === undefined) return;
  play({ type: asNote || inputMode.value === "note" ? "note" : "enter", cells: [selected.value], digit });
}

export function erase(): void {
  if (selected.value !== undefined) play({ type: "erase", cells: [selected.value] });
}

export function toggleNotes(): void {
  inputMode.value = inputMode.value === "note" ? "digit" : "note";
}

/** Wraps around the board's edges. */
export function moveSelection(rows: number, columns: number): void {
  const puzzle = game.value?.puzzle;
  const from = selected.value;
  if (!puzzle) return;
  const wrap = (index: number) => (index + puzzle.size) % puzzle.size;
  selected.value =
    from === undefined ? 0 : wrap(rowOf(puzzle, from) + rows) * puzzle.size + wrap(columnOf(puzzle, from) + columns);
}

/** Makes the shown step's move, and goes on to the hint's next step if it has one. */
export function applyShownStep(): void {
  const shown = panel.value;
  if ((shown.kind !== "hint" && shown.kind !== "moves") || shown.index === undefined) return;
  const step = shown.steps[shown.index];
  if (!step) return;
  const index = shown.index + 1;
  batch(() => {
    commitMove({ type: "deduce", placements: step.placements, eliminations: step.eliminations });
    selected.value = step.placements[0]?.cell ?? selected.value;
    if (shown.kind === "hint" && index < shown.steps.length) {
      showPanel({ ...shown, index, depth: "where", doubtfulCells: [] });
    } else {
      closePanel();
    }
  });
}

function panelAfter(move: Move, shown: Panel, digits: number[]): Panel {
  // A note cannot make a step wrong, and a player who follows a hint is likely to take some.
  if (move.type === "note" && (shown.kind === "hint" || shown.kind === "mistakes")) return shown;
  if (shown.kind !== "mistakes") return { kind: "idle" };
  const mistakes = shown.mistakes
    .filter(({ cell, digit }) => digits[cell] === digit)
    .map((mistake) => ({ ...mistake, clashesWith: mistake.clashesWith.filter((at) => digits[at] === mistake.digit) }))
    .filter(({ kind, clashesWith }) => kind === "wrong" || clashesWith.length > 0);
  return mistakes.length > 0 ? { kind: "mistakes", mistakes } : { kind: "idle" };
}
