// What is known from the solution: wrong digits as they are made, the way back, and what the puzzle took.
import { computed, effect, signal } from "@preact/signals";
import type { TechniqueId } from "pencilmark";
import { wrongCells } from "../game/game";
import { digitsIn, type Puzzle, toEnginePuzzle } from "../game/puzzle";
import { game, puzzle, scratch, solved } from "./current";
import { quickEngine, slowEngine } from "./engines";
import { closePanel, runJob, showPanel } from "./panel";
import { play } from "./play";
import { settings } from "./settings";

const solution = signal<number[] | undefined>(undefined);

/** The techniques on the simplest path through a solved puzzle, hardest first. */
export const neededTechniques = signal<TechniqueId[]>([]);

/** Empty unless mistakes are shown at once. */
export const flaggedCells = computed(() =>
  game.value && solution.value ? wrongCells(game.value, solution.value) : [],
);

/** Nothing unless there is exactly one. */
export async function solutionOf(asked: Puzzle, signal?: AbortSignal): Promise<number[] | undefined> {
  const found = await quickEngine.call("solve", [toEnginePuzzle(asked)], { signal });
  return found.status === "unique" && found.solution ? digitsIn(found.solution) : undefined;
}

export function rewind(): void {
  const asked = game.value;
  if (!asked) return;
  void runJob(
    "check",
    (signal) => solutionOf(asked.puzzle, signal),
    (digits) => {
      if (!digits) return showPanel({ kind: "verdict", verdict: "noRewind" });
      if (wrongCells(asked, digits).length === 0) return showPanel({ kind: "verdict", verdict: "correct" });
      closePanel();
      play({ type: "rewind", solution: digits });
      showPanel({ kind: "verdict", verdict: "rewound" });
    },
  );
}

export function followAnswers(): void {
  const flags = computed(() => settings.value.mistakes === "at-once" && !scratch.value);
  follow(
    () => flags.value,
    solutionOf,
    (digits) => (solution.value = digits),
  );
  follow(
    () => solved.value,
    (asked, signal) => slowEngine.call("explain", [toEnginePuzzle(asked)], { signal }),
    (advice) => {
      const hardestFirst = advice?.steps.toSorted((a, b) => b.rating - a.rating) ?? [];
      neededTechniques.value = [...new Set(hardestFirst.map(({ technique }) => technique))];
    },
  );
}

/** Keeps a fact about the puzzle on the board up to date for as long as it is wanted. */
function follow<Fact>(
  isWanted: () => boolean,
  find: (asked: Puzzle, signal: AbortSignal) => Promise<Fact>,
  keep: (fact: Fact | undefined) => void,
): void {
  effect(() => {
    keep(undefined);
    if (!isWanted() || !puzzle.value) return;
    const asking = new AbortController();
    find(puzzle.value, asking.signal).then(
      (fact) => asking.signal.aborted || keep(fact),
      // The game goes on without it, and a broken engine is reported when the player asks it something.
      () => {},
    );
    return () => asking.abort();
  });
}
