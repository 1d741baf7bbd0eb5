// These run under Node and, unchanged, in a browser's worker.

/** Milliseconds of processor time, which other programs disturb less. A browser has only the clock. */
export function now() {
  if (!globalThis.process) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Runs the work, and adds its milliseconds to `times`. */
function timed(times, work) {
  const start = now();
  const result = work();
  times.push(now() - start);
  return result;
}

/** Plays the puzzle to the end by hints, as the page would, and returns each hint's `time` and whether it `eliminates`. */
export function playByHints(engine, puzzle) {
  const game = { puzzle, entries: Array(puzzle.length).fill(0), eliminated: [] };
  const times = [];
  const hints = [];
  for (let open = puzzle.match(/[.0]/g).length; open > 0; ) {
    const { status, steps } = timed(times, () => engine.hint(game));
    hints.push({ time: times.pop(), eliminates: steps.some((step) => step.eliminations.length > 0) });
    const placements = steps.flatMap((step) => step.placements);
    if (status !== "ok" || placements.length === 0) throw new Error(`A hint placed nothing (${status}): ${puzzle}`);
    for (const { cell, digit } of placements) game.entries[cell] = digit;
    game.eliminated.push(...steps.flatMap((step) => step.eliminations));
    open -= placements.length;
  }
  return hints;
}

export const timeHints = (engine, puzzle) => playByHints(engine, puzzle).map(({ time }) => time);

function timeSeeds(engine, options, count) {
  const times = [];
  for (let seed = 1; seed <= count; seed++) timed(times, () => engine.generate({ ...options, seed }));
  return times;
}

/** The times for `count` seeds, by level. */
export const timeGeneration = (engine, count) =>
  engine.levels().map((level) => [`9x9 ${level}`, timeSeeds(engine, { level }, count)]);

const VARIANTS = `killer thermo arrow whispers renban kropki xv greater-than odd-even sandwich little-killer anti-knight
  anti-king non-consecutive killer,thermo`.split(/\s+/);

/** The same for each variant, up to hard. */
export const timeVariantGeneration = (engine, count) =>
  VARIANTS.flatMap((variant) =>
    ["easy", "medium", "hard"].map((level) => [`${variant} ${level}`, timeSeeds(engine, { variant, level }, count)]),
  );
