// Putting another game on the board.

import { batch } from "@preact/signals";
import type { Game } from "../game/game";
import { linkOf } from "../game/link";
import { isLarge } from "../game/puzzle";
import { newId, type StoredGame } from "../storage/games";
import { game, relabel, scratch, switchTo } from "./current";
import { dialog } from "./dialog";
import { slowEngine } from "./engines";
import { setMode } from "./input";
import { closePanel } from "./panel";
import { resetSelection } from "./selection";
import { settings } from "./settings";

let grading: AbortController | undefined;

export function resume(stored: StoredGame): void {
  batch(() => {
    switchTo(stored);
    closePanel();
    resetSelection();
    setMode("digit");
    dialog.value = undefined;
  });
  showLink();
  gradeInBackground(stored);
}

export function begin(fresh: Game): void {
  const alphabet = fresh.puzzle.alphabet ?? (isLarge(fresh.puzzle) ? settings.value.alphabet : undefined);
  const game = { ...fresh, puzzle: { ...fresh.puzzle, alphabet } };
  resume({ id: newId(), game, elapsedMs: 0, startedAt: Date.now(), savedAt: Date.now() });
}

/** Makes the address name the game on the board, so that it can be bookmarked or shared. */
export function showLink(): void {
  if (game.value && !scratch.value) history.replaceState(null, "", `#${linkOf(game.value.puzzle)}`);
}

export function stopGrading(): void {
  grading?.abort();
}

function gradeInBackground({ id, game: { puzzle } }: StoredGame): void {
  stopGrading();
  if (puzzle.level) return;
  grading = new AbortController();
  const { line, box, houses } = puzzle;
  slowEngine.call("grade", [{ puzzle: line, box, houses }], { signal: grading.signal }).then(
    ({ level, rating }) => level !== null && rating !== null && relabel(id, { level, rating }),
    // The level is only a label: the game goes on without it, and it is asked for again on the next visit.
    () => {},
  );
}
