// Finding a position in which to try a technique.
import type { TechniqueId } from "pencilmark";
import { afterStep, apply, type Game, newGame, toEngineGame } from "../game/game";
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
const MOST_SIMPLER_MOVES = 20;

export function practise(technique: TechniqueId): void {
  dialog.value = undefined;
  void runJob(
    "practice",
    async (signal) => {
      const fresh = await freshPosition(technique, signal).catch(() => signal.throwIfAborted());
      const cleared = fresh && (await pastSimplerMoves(fresh, technique, signal));
      if (cleared) return exerciseIn(cleared, technique, signal);
      const example = await examplePosition(technique, signal);
      return exerciseIn((await pastSimplerMoves(example, technique, signal)) ?? example, technique, signal);
    },
    (exercise) => {
      const isPlacing = exercise.steps.some(({ placements }) => placements.length > 0);
      startActivity({ kind: "practice", ...exercise }, exercise.start, isPlacing ? "digit" : "corner");
    },
  );
}

/** The guide's position for a technique, worked by the engine now. */
export async function exampleOf(technique: TechniqueId, signal: AbortSignal): Promise<Exercise> {
  return exerciseIn(await examplePosition(technique, signal), technique, signal);
}

async function examplePosition(technique: TechniqueId, signal: AbortSignal): Promise<Game> {
  const { exampleGame, exampleText } = await import("../teach/examples");
  return exampleGame(technique, await quickEngine.call("read", exampleText(technique), { signal }));
}

/** A new puzzle, played up to the moment at which its solution path uses the technique. */
async function freshPosition(technique: TechniqueId, cancelled: AbortSignal): Promise<Game | undefined> {
  const signal = AbortSignal.any([cancelled, AbortSignal.timeout(PATIENCE_MS)]);
  const made = await slowEngine.call("generate", [{ technique }], { signal });
  const { steps } = await slowEngine.call("explain", [made], { signal: cancelled });
  const index = steps.findIndex((step) => step.technique === technique);
  return index < 0 ? undefined : steps.slice(0, index).reduce(afterStep, newGame(toPuzzle(made)));
}

/** A path skips the moves that its digits do not depend on. Nothing if making them does away with the technique. */
async function pastSimplerMoves(start: Game, technique: TechniqueId, signal: AbortSignal): Promise<Game | undefined> {
  for (let position = start, made = 0; made < MOST_SIMPLER_MOVES; made++) {
    const asked = toEngineGame(position);
    if ((await quickEngine.call("steps", [asked, technique], { signal })).steps.length === 0) break;
    const [simplest] = (await quickEngine.call("moves", [asked], { signal })).steps;
    if (!simplest || simplest.technique === technique) return position;
    position = afterStep(position, simplest);
  }
  return undefined;
}

async function exerciseIn(position: Game, technique: TechniqueId, signal: AbortSignal): Promise<Exercise> {
  const { steps } = await quickEngine.call("steps", [toEngineGame(position), technique], { signal });
  const solution = await solutionOf(position.puzzle, signal);
  const start = { ...apply(position, { type: "fill", layer: "notes" }), undo: [] };
  if (!solution || steps.length === 0) throw new Error(learning.guide.noExample);
  return { technique, start, steps, solution };
}
