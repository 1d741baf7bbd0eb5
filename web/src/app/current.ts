// The game on the board, its clock, and their saving.
import { computed, effect, signal } from "@preact/signals";
import { apply, type Game, isSolved, type Move } from "../game/game";
import type { Puzzle } from "../game/puzzle";
import { Stopwatch } from "../game/stopwatch";
import { messages } from "../messages/page";
import { type StoredGame, saveGame, watchOtherTabs } from "../storage/games";
import { notice } from "./notice";
import { isInLab } from "./screen";

const TICK_MS = 250;
const SAVE_CLOCK_MS = 15_000;

const current = signal<Pick<StoredGame, "id" | "game" | "startedAt"> | undefined>(undefined);
const stopwatch = new Stopwatch();
let isSaving = true;

/** A board for practice or for typing in a puzzle. It stands in the game's place, and is not saved as a game. */
export const scratch = signal<Game | undefined>(undefined);
export const paused = signal(false);

export const game = computed(() => scratch.value ?? current.value?.game);
export const puzzle = computed(() => game.value?.puzzle);
export const gameId = computed(() => current.value?.id);
export const solved = computed(() => !scratch.value && game.value !== undefined && isSolved(game.value));
export const elapsedSeconds = signal(0);

/** Puts a game on the board. The one before stays in the store. */
export function switchTo(stored: StoredGame): void {
  save();
  scratch.value = undefined;
  paused.value = false;
  show(stored);
  save();
}

/** False if the move changed nothing. */
export function commitMove(move: Move): boolean {
  const before = scratch.value;
  if (!before) return update((saved) => apply(saved, move));
  scratch.value = apply(before, move);
  return scratch.value !== before;
}

/** Changes how a game's puzzle is labelled or written. That is no move, and has no history. */
export function relabel(id: string, labels: Pick<Puzzle, "level" | "rating" | "alphabet">): void {
  if (gameId.value === id) update((before) => ({ ...before, puzzle: { ...before.puzzle, ...labels } }));
}

/** Runs the clock while the page is in view, and follows another tab that plays the same game. */
export function keepCurrent(onChangedElsewhere: () => void): void {
  const isVisible = signal(!document.hidden);
  const isPlaying = computed(() => game.value !== undefined && !solved.value && !paused.value && !scratch.value);
  effect(() => stopwatch.setRunning(isVisible.value && isPlaying.value && !isInLab.value));
  document.addEventListener("visibilitychange", () => {
    isVisible.value = !document.hidden;
    if (document.hidden) save();
  });
  addEventListener("pagehide", save);
  setInterval(tick, TICK_MS);
  setInterval(() => document.hasFocus() && isPlaying.value && save(), SAVE_CLOCK_MS);
  watchOtherTabs((stored) => {
    if (stored.id !== gameId.value) return;
    const hasMoved = JSON.stringify(stored.game.cells) !== JSON.stringify(current.value?.game.cells);
    show({ ...stored, elapsedMs: Math.max(stored.elapsedMs, stopwatch.elapsedMs) });
    if (hasMoved && !scratch.value) onChangedElsewhere();
  });
}

function show({ id, game, startedAt, elapsedMs }: StoredGame): void {
  stopwatch.reset(elapsedMs);
  current.value = { id, game, startedAt };
  tick();
}

function tick(): void {
  elapsedSeconds.value = Math.floor(stopwatch.elapsedMs / 1000);
}

function update(change: (before: Game) => Game): boolean {
  const before = current.value;
  if (!before) return false;
  const after = change(before.game);
  if (after === before.game) return false;
  current.value = { ...before, game: after };
  tick();
  save();
  return true;
}

function save(): void {
  if (!current.value) return;
  void saveGame({ ...current.value, elapsedMs: stopwatch.elapsedMs, savedAt: Date.now() }).then((isSaved) => {
    if (isSaving && !isSaved) notice.value = { text: messages.storage.unavailable };
    isSaving = isSaved;
  });
}
