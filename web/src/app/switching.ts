// Putting another game on the board.
import { batch } from "@preact/signals";
import type { Game } from "../game/game";
import { linkOf } from "../game/link";
import { newId, type StoredGame } from "../storage/games";
import { game, recordGrade, switchTo } from "./current";
import { dialog } from "./dialog";
import { slowEngine } from "./engines";
import { closePanel } from "./panel";
import { selected } from "./play";

let grading: AbortController | undefined;

export function resume(stored: StoredGame): void {
  batch(() => {
    switchTo(stored);
    closePanel();
    selected.value = undefined;
    dialog.value = undefined;
  });
  showLink();
  gradeInBackground(stored);
}

export function begin(game: Game): void {
  resume({ id: newId(), game, elapsedMs: 0, startedAt: Date.now(), savedAt: Date.now() });
}

/** Makes the address name the game on the board, so that it can be bookmarked or shared. */
export function showLink(): void {
  if (game.value) history.replaceState(null, "", `#${linkOf(game.value.puzzle)}`);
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
    ({ level, rating }) => level !== null && rating !== null && recordGrade(id, { level, rating }),
    // The level is only a label: the game goes on without it, and it is asked for again on the next visit.
    () => {},
  );
}
