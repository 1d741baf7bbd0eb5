// One puzzle in two guises: recognising one that has been played, and making one to play again.
import { newGame } from "../game/game";
import { givenCount, type Puzzle, toEnginePuzzle } from "../game/puzzle";
import { isBegun } from "../game/statistics";
import { addedHouses } from "../game/variants";
import { findAll, type StoredGame } from "../storage/games";
import { game } from "./current";
import { dialog } from "./dialog";
import { quickEngine } from "./engines";
import { panel, runJob, showPanel } from "./panel";
import { begin } from "./switching";

/** Says so if the game on the board has been played in another guise, unless the player has moved on by then. */
export async function recogniseDisguise(): Promise<void> {
  const opened = game.value;
  // The engine refuses variants and large boards, and the game goes on without the remark.
  const earlier = opened && (await findInDisguise(opened.puzzle).catch(() => undefined));
  if (earlier && game.value?.cells === opened.cells && panel.value.kind === "idle")
    showPanel({ kind: "disguise", earlier });
}

async function findInDisguise(puzzle: Puzzle): Promise<StoredGame | undefined> {
  const mayMatch = (other: Puzzle) =>
    other.line !== puzzle.line &&
    `${other.box}` === `${puzzle.box}` &&
    givenCount(other) === givenCount(puzzle) &&
    addedHouses(other).length === 0;
  const suspects = (await findAll()).games.filter((stored) => isBegun(stored.game) && mayMatch(stored.game.puzzle));
  if (suspects.length === 0) return undefined;
  const canonOf = (asked: Puzzle) => quickEngine.call("canon", [toEnginePuzzle(asked)]);
  const wanted = await canonOf(puzzle);
  for (const suspect of suspects) if ((await canonOf(suspect.game.puzzle)) === wanted) return suspect;
  return undefined;
}

/** Starts a game that takes the same reasoning as this puzzle, in another guise. */
export function replayReshuffled(puzzle: Puzzle): void {
  dialog.value = undefined;
  void runJob(
    "reshuffle",
    (signal) => quickEngine.call("reshuffle", [toEnginePuzzle(puzzle)], { signal }),
    ({ puzzle: line, givens }) => begin(newGame({ ...puzzle, line, givens, daily: undefined })),
  );
}

export function replayCurrent(): void {
  if (game.value) replayReshuffled(game.value.puzzle);
}
