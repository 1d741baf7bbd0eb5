// Usage: npm run bench [-- name ... --limit N]

import { cpus } from "node:os";
import { announce, choose, Failure, main } from "../../scripts/support/process.mjs";
import { buildPackage, compile } from "../../scripts/support/targets.mjs";
import { dataLines, parseSelection, ratedPuzzles, sample } from "../corpus/data.mjs";
import { runNative } from "../corpus/native.mjs";
import { isExplained } from "../corpus/oracle.mjs";
import { createObservedEngine, printTimes, timed } from "./measure.mjs";

/** Plays the puzzle to the end by hints, as the page would, and returns each hint's time. */
function timeHints(engine, puzzle) {
  const game = { puzzle, entries: Array(puzzle.length).fill(0), eliminated: [] };
  const times = [];
  for (let open = puzzle.match(/[.0]/g).length; open > 0; ) {
    const { status, steps } = timed(times, () => engine.hint(game));
    const placements = steps.flatMap((step) => step.placements);
    if (status !== "ok" || placements.length === 0) throw new Failure(`A hint placed nothing (${status}): ${puzzle}`);
    for (const { cell, digit } of placements) game.entries[cell] = digit;
    game.eliminated.push(...steps.flatMap((step) => step.eliminations));
    open -= placements.length;
  }
  return times;
}

async function hints(limit) {
  const { engine } = await createObservedEngine();
  const puzzles = sample(
    ratedPuzzles().filter(({ rating }) => rating <= 7),
    limit,
  );
  printTimes(
    `Hints along ${puzzles.length} puzzles rated up to 7.0`,
    puzzles.flatMap(({ puzzle }) => timeHints(engine, puzzle)),
  );
}

async function hardestHints(limit) {
  const { engine, peakBytes } = await createObservedEngine();
  const paths = sample(dataLines("hardest-375.txt"), limit).map((puzzle) => timeHints(engine, puzzle));
  printTimes(
    "First hints",
    paths.map((times) => times[0]),
  );
  printTimes(
    "Following hints",
    paths.flatMap((times) => times.slice(1)),
  );
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
  const processPeak = megabytes(1024 * process.resourceUsage().maxRSS);
  console.log(`Peak memory: ${megabytes(peakBytes())} in WebAssembly, ${processPeak} for all of Node`);
}

async function hardestExplained(limit) {
  compile("native", ["pencilmark"]);
  const puzzles = sample(dataLines("hardest-375.txt"), limit);
  const times = [];
  let last = performance.now();
  const verdicts = await runNative(["explain"], puzzles, (advice, index) => {
    times.push(performance.now() - last);
    last = performance.now();
    return isExplained(puzzles[index], advice);
  });
  printTimes("Native explanations", times);
  const unfinished = puzzles.filter((_, index) => !verdicts[index]);
  console.log(`${puzzles.length - unfinished.length} of ${puzzles.length} explained to the end`);
  if (unfinished.length > 0) throw new Failure(`Not explained:\n${unfinished.join("\n")}`);
}

async function generation(limit = 50) {
  const { engine } = await createObservedEngine();
  for (const level of ["beginner", "easy", "medium", "hard", "expert", "extreme"]) {
    const times = [];
    for (let seed = 1; seed <= limit; seed++) timed(times, () => engine.generate({ level, seed }));
    printTimes(`9x9 ${level}`, times);
  }
}

const benchmarks = { hints, generation, "hardest-hints": hardestHints, "hardest-explained": hardestExplained };

await main(async () => {
  const { names, limit } = parseSelection();
  const chosen = choose(Object.keys(benchmarks), names);
  buildPackage(["engine"]);
  console.log(`Node ${process.version} on ${cpus()[0]?.model}`);
  for (const name of chosen) {
    announce(name);
    await benchmarks[name](limit);
  }
});
