// Putting another game on the board.

import { batch } from "@preact/signals";
import type { Game } from "../game/game";
import { linkOf } from "../game/link";
import { isLarge, toEnginePuzzle } from "../game/puzzle";
import { newId, type StoredGame } from "../storage/games";
import { puzzle, relabel, scratch, switchTo } from "./current";
import { dialog } from "./dialog";
import { slowEngine } from "./engines";
import { setMode } from "./input";
import { closePanel } from "./panel";
import { isInLab } from "./screen";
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
  const hash = puzzle.value && !scratch.value ? `#${linkOf(puzzle.value)}` : location.hash;
  // Browsers limit how often a page may do this.
  if (hash !== location.hash && !isInLab.value) history.replaceState(null, "", hash);
}

export function stopGrading(): void {
  grading?.abort();
}

function gradeInBackground({ id, game: { puzzle } }: StoredGame): void {
  stopGrading();
  if (puzzle.level) return;
  grading = new AbortController();
  slowEngine.call("grade", [toEnginePuzzle(puzzle)], { signal: grading.signal }).then(
    ({ level, rating }) => level !== null && rating !== null && relabel(id, { level, rating }),
    // The level is only a label: the game goes on without it, and it is asked for again on the next visit.
    () => {},
  );
}
