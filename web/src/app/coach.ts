// Hints, checks, and the other questions that a player asks about a position.

import { computed } from "@preact/signals";
import type { Advice, Mistake } from "pencilmark";
import { type Game, toEngineGame } from "../game/game";
import { activity, restartExercise } from "./activity";
import { commitMove, game, paused, solved } from "./current";
import { quickEngine } from "./engines";
import { type HintPanel, type Panel, panel, runJob, showPanel } from "./panel";
import { settings } from "./settings";

const DEEPER = { where: "name", name: "pattern", pattern: "pattern" } as const;

/** The depth at which the awaited hint will open. Presses count while the engine thinks, however long it takes. */
let wanted: HintPanel["depth"] = "where";

export const canAsk = computed(
  () =>
    game.value !== undefined &&
    !solved.value &&
    !paused.value &&
    panel.value.kind !== "flaw" &&
    activity.value?.kind !== "editor",
);

/** Asks for a hint, or takes the open one a depth further. */
export function hint(): void {
  if (!canAsk.value) return;
  const shown = panel.value;
  if (shown.kind === "hint") {
    if (shown.depth !== "pattern") showPanel({ ...shown, depth: DEEPER[shown.depth] });
  } else if (shown.kind === "busy" && shown.job === "hint") {
    wanted = DEEPER[wanted];
  } else if (activity.value?.kind === "practice") {
    // The hint is about the exercise as it was set.
    restartExercise();
    showPanel({ kind: "hint", steps: activity.value.steps.slice(0, 1), index: 0, depth: "where", doubtfulCells: [] });
  } else {
    wanted = "where";
    ask("hint", ({ steps, doubtfulCells }) => ({ kind: "hint", steps, index: 0, depth: wanted, doubtfulCells }));
  }
}

export function listMoves(): void {
  ask("moves", (advice, asked) => ({ kind: "moves", index: undefined, ...browsable(advice, asked) }));
}

export function showPath(): void {
  ask("explain", (advice, asked) => ({ kind: "path", index: 0, ...browsable(advice, asked) }));
}

export function check(): void {
  const asked = game.value;
  if (!asked) return;
  void runJob(
    "check",
    (signal) => quickEngine.call("check", [toEngineGame(asked)], { signal }),
    ({ status, mistakes }) => {
      if (status === "solved") showPanel({ kind: "idle" });
      else if (status === "mistakes" || mistakes.length > 0) showPanel(aboutMistakes(mistakes));
      else showPanel({ kind: "verdict", verdict: status === "multiple" ? "noClashes" : status });
    },
  );
}

function ask(method: "hint" | "moves" | "explain", present: (advice: Advice, asked: Game) => Panel): void {
  const asked = game.value;
  if (!asked) return;
  const options = { uniqueness: settings.value.uniqueness };
  void runJob(
    method,
    (signal) => quickEngine.call(method, [toEngineGame(asked), options], { signal }),
    (advice) => {
      const obstacle = obstacleIn(advice);
      if (!obstacle) commitMove({ type: "take-hint" });
      showPanel(obstacle ?? present(advice, asked));
    },
  );
}

function aboutMistakes(mistakes: Mistake[]): Panel {
  return settings.value.mistakes === "never" ? { kind: "verdict", verdict: "amiss" } : { kind: "mistakes", mistakes };
}

/** What has to be said instead of any step. */
function obstacleIn({ status, steps, mistakes, doubtfulCells }: Advice): Panel | undefined {
  if (status === "mistakes" || mistakes.length > 0) return aboutMistakes(mistakes);
  if (status === "notes") return { kind: "notes", cells: doubtfulCells };
  if (status === "solved") return { kind: "idle" };
  if (steps.length === 0) return { kind: "verdict", verdict: status === "ok" ? "noStep" : status };
  return undefined;
}

function browsable({ steps, candidates, status }: Advice, asked: Game) {
  const cells = asked.cells.map((state, cell) => ({ ...state, notes: candidates[cell] ?? [], centre: [] }));
  return { steps, start: { ...asked, cells, undo: [], redo: [] }, isPartial: status !== "ok" };
}
