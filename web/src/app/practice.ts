// Finding a position in which to try a technique.
import type { TechniqueId } from "pencilmark";
import { apply, type Game, newGame, toEngineGame } from "../game/game";
import { toPuzzle } from "../game/puzzle";
import { learning } from "../messages/learning";
import type { Exercise } from "../teach/attempt";
import { startActivity } from "./activity";
import { solutionOf } from "./answer";
import { dialog } from "./dialog";
import { quickEngine, slowEngine } from "./engines";
import { runJob } from "./panel";

/** A rare technique can take minutes to turn up, or never does because a simpler one comes first. */
const PATIENCE_MS = 3000;

export function practise(technique: TechniqueId): void {
  dialog.value = undefined;
  void runJob(
    "practice",
    async (signal) => {
      const fresh = await freshPosition(technique, signal).catch(() => signal.throwIfAborted());
      return (fresh && (await exerciseIn(fresh, technique, signal))) ?? exampleOf(technique, signal);
    },
    (exercise) => {
      const isPlacing = exercise.steps.some(({ placements }) => placements.length > 0);
      startActivity({ kind: "practice", ...exercise }, exercise.start, isPlacing ? "digit" : "corner");
    },
  );
}

/** The guide's position for a technique, worked by the engine now. */
export async function exampleOf(technique: TechniqueId, signal: AbortSignal): Promise<Exercise> {
  const { exampleGame, exampleText } = await import("../teach/examples");
  const read = await quickEngine.call("read", exampleText(technique), { signal });
  const exercise = await exerciseIn(exampleGame(technique, read), technique, signal);
  if (!exercise) throw new Error(learning.guide.noExample);
  return exercise;
}

/** A new puzzle, played up to the moment at which the technique is the simplest step. */
async function freshPosition(technique: TechniqueId, cancelled: AbortSignal): Promise<Game | undefined> {
  const signal = AbortSignal.any([cancelled, AbortSignal.timeout(PATIENCE_MS)]);
  const made = await slowEngine.call("generate", [{ technique }], { signal });
  const { steps } = await slowEngine.call("explain", [made], { signal: cancelled });
  const index = steps.findIndex((step) => step.technique === technique);
  if (index < 0) return undefined;
  return steps
    .slice(0, index)
    .reduce(
      (game, { placements, eliminations }) => apply(game, { type: "deduce", placements, eliminations }),
      newGame(toPuzzle(made)),
    );
}

async function exerciseIn(position: Game, technique: TechniqueId, signal: AbortSignal): Promise<Exercise | undefined> {
  const { steps } = await quickEngine.call("steps", [toEngineGame(position), technique], { signal });
  const solution = await solutionOf(position.puzzle, signal);
  const start = { ...apply(position, { type: "fill", layer: "notes" }), undo: [] };
  return solution && steps.length > 0 ? { technique, start, steps, solution } : undefined;
}
