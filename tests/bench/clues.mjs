import { Failure } from "../../scripts/support/process.mjs";
import { checkClueHints } from "../corpus/clue-hints.mjs";
import { sample } from "../corpus/data.mjs";
import { killers, solvableFpuzzles } from "../corpus/variant-data.mjs";
import { createObservedEngine, printMemory, printTimes } from "./measure.mjs";
import { now } from "./playing.mjs";

const rowsOf = (set) => (set === "fpuzzles" ? solvableFpuzzles() : killers(set));

/** Plays by hints, as the page would. One that the work ran out on still has steps to take, or else ends the game. */
function playByHints(engine, text) {
  const { puzzle, houses, clues } = engine.read(text);
  const game = { puzzle, houses, clues, entries: Array(puzzle.length).fill(0), eliminated: [] };
  const hints = [];
  for (;;) {
    const start = now();
    const { status, steps } = engine.hint(game);
    if (status !== "solved") hints.push({ time: now() - start, steps: steps.length, isCutShort: status === "timeout" });
    if (steps.length === 0) return hints;
    for (const { cell, digit } of steps.flatMap((step) => step.placements)) game.entries[cell] = digit;
    game.eliminated.push(...steps.flatMap((step) => step.eliminations));
  }
}

export async function clueHints({ limit }) {
  const { engine, peakBytes } = await createObservedEngine();
  for (const set of ["published", "fpuzzles", "hard"]) {
    const hints = sample(rowsOf(set), limit).flatMap(({ text }) => playByHints(engine, text));
    const lengths = hints.map(({ steps }) => steps).toSorted((one, other) => one - other);
    const cutShort = hints.filter(({ isCutShort }) => isCutShort).length;
    printTimes(
      `Hints on ${set}`,
      hints.map(({ time }) => time),
    );
    console.log(
      `  9 in 10 have at most ${lengths[Math.floor(0.9 * lengths.length)]} steps; ${cutShort} were cut short`,
    );
  }
  printMemory(peakBytes);
}

export async function cluesExplained({ limit }) {
  for (const set of ["published", "solo", "fpuzzles", "hard", "hardest"]) {
    const { passed, summary, details } = await checkClueHints(rowsOf(set), limit, { mayStopShort: true });
    console.log([`${set}: ${summary}`, ...details].join("\n  "));
    if (!passed) throw new Failure(`A step on ${set} is unsound.`);
  }
}
