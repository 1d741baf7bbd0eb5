// What the panel beside the board is saying. It says one thing at a time.
import { batch, signal } from "@preact/signals";
import type { Diagnosis, Mistake, Step } from "pencilmark";
import type { Game } from "../game/game";
import type { Puzzle } from "../game/puzzle";
import type { messages } from "../messages/page";
import type { StoredGame } from "../storage/games";
import type { Trail } from "../teach/trail";
import { reportError } from "./engines";

export type Job = keyof typeof messages.busy;
export type Verdict = keyof typeof messages.verdicts;

export interface HintPanel {
  kind: "hint";
  steps: Step[];
  index: number;
  depth: "where" | "name" | "pattern";
  doubtfulCells: number[];
}

/** Steps to browse: the alternatives in one position, or a path from it. Without an index, their list is shown. */
export interface StepsPanel {
  kind: "moves" | "path";
  steps: Step[];
  index: number | undefined;
  /** The position before the steps, with all its candidates as notes. */
  start: Game;
  /** The path stops short of a solution. */
  isPartial: boolean;
}

/** A puzzle that is not fit to play. It is shown in the game's place, and the game is left alone. */
export interface FlawPanel {
  kind: "flaw";
  puzzle: Puzzle;
  diagnosis: Diagnosis;
  text: string;
}

/** "disguise" says that the puzzle has been played before. "earlier" shows that game in this one's place. */
export interface DisguisePanel {
  kind: "disguise" | "earlier";
  earlier: StoredGame;
}

export type Panel =
  | { kind: "idle" }
  | { kind: "busy"; job: Job }
  | { kind: "verdict"; verdict: Verdict }
  | { kind: "mistakes"; mistakes: Mistake[] }
  | { kind: "notes"; cells: number[] }
  | HintPanel
  | StepsPanel
  | FlawPanel
  | DisguisePanel;

export const panel = signal<Panel>({ kind: "idle" });

/** Where the player is inside the shown step's chain or branches. */
export const trail = signal<Trail>([]);

let running: AbortController | undefined;

/** Also cancels the job that the panel was waiting for. */
export function showPanel(next: Panel): void {
  running?.abort();
  running = undefined;
  batch(() => {
    panel.value = next;
    trail.value = [];
  });
}

export function closePanel(): void {
  showPanel({ kind: "idle" });
}

/** Says that a job is under way, and hands on its result unless the panel has moved on meanwhile. */
export async function runJob<Result>(
  job: Job,
  work: (signal: AbortSignal) => Promise<Result>,
  onDone: (result: Result) => void,
): Promise<void> {
  showPanel({ kind: "busy", job });
  running = new AbortController();
  const { signal } = running;
  try {
    const result = await work(signal);
    if (!signal.aborted) onDone(result);
  } catch (error) {
    if (signal.aborted) return;
    closePanel();
    reportError(error, () => runJob(job, work, onDone));
  }
}
