// Making a move, and what the panel does about it.
import { batch, computed } from "@preact/signals";
import { type Move, newGame, shownDigits } from "../game/game";
import { check } from "./coach";
import { commitMove, game, paused, scratch, solved } from "./current";
import { dropPassingNotice } from "./notice";
import { closePanel, type Panel, panel, showPanel } from "./panel";
import { select } from "./selection";
import { settings } from "./settings";
import { begin } from "./switching";

/** False while the board shows something other than the game. */
export const canPlay = computed(
  () => game.value !== undefined && !paused.value && !["path", "flaw", "earlier"].includes(panel.value.kind),
);

export function play(move: Move): void {
  if (!canPlay.value || !game.value) return;
  if (solved.value && move.type !== "undo") {
    // A finished game keeps its place in the statistics, and the new attempt gets a clock of its own.
    if (move.type === "restart") begin(newGame(game.value.puzzle));
    return;
  }
  batch(() => {
    if (!commitMove(move) || !game.value) return;
    dropPassingNotice();
    const digits = shownDigits(game.value);
    const next = panelAfter(move, panel.value, digits);
    if (next !== panel.value) showPanel(next);
    // A full board that is not right deserves a word.
    const isAmiss = move.type === "enter" && !digits.includes(0) && !solved.value && !scratch.value;
    if (isAmiss && settings.value.mistakes !== "never") check();
  });
}

export function togglePause(): void {
  if (!game.value || solved.value || scratch.value) return;
  batch(() => {
    closePanel();
    paused.value = !paused.value;
  });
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
    if (step.placements[0]) select(step.placements[0].cell);
    if (shown.kind === "hint" && index < shown.steps.length) {
      showPanel({ ...shown, index, depth: "where", doubtfulCells: [] });
    } else {
      closePanel();
    }
  });
}

function panelAfter(move: Move, shown: Panel, digits: number[]): Panel {
  // A note cannot make a step wrong, and a player who follows a hint is likely to take some.
  const isMarking = move.type === "note" || move.type === "paint" || move.type === "fill";
  if (isMarking && (shown.kind === "hint" || shown.kind === "mistakes")) return shown;
  if (shown.kind !== "mistakes") return shown.kind === "idle" ? shown : { kind: "idle" };
  const mistakes = shown.mistakes
    .filter(({ cell, digit }) => digits[cell] === digit)
    .map((mistake) => ({ ...mistake, clashesWith: mistake.clashesWith.filter((at) => digits[at] === mistake.digit) }))
    .filter(({ kind, clashesWith }) => kind === "wrong" || clashesWith.length > 0);
  return mistakes.length > 0 ? { kind: "mistakes", mistakes } : { kind: "idle" };
}
