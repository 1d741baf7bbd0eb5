// Published findings, measured again. Effort is counted in conflicts and failures, so the figures repeat on any machine.

import { dataLines, sample } from "../corpus/data.mjs";
import { runNative } from "../corpus/native.mjs";
import { native, timeCommand } from "./commands.mjs";

const SECONDS = 10;

function instances(box, holes, balance, count) {
  const options = ["--box", box, "--holes", String(holes), "--balance", balance, "--count", String(count)];
  return timeCommand([...native, "instance", ...options, "--seed", "1"])
    .stdout.trim()
    .split("\n");
}

const median = (values) => values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)];

/** A search that is stopped ranks above all that finish, so a median holds while fewer than half are. */
async function medianConflicts(box, puzzles) {
  const solve = ["solve", "--box", box, "--first", "--strategy", "clause-learning", "--timeout", String(SECONDS)];
  const conflicts = await runNative(solve, puzzles, ({ status, stats }) =>
    status === "timeout" ? Infinity : stats.failures,
  );
  const stopped = conflicts.filter((count) => count === Infinity).length;
  return { conflicts: median(conflicts), stopped };
}

function printHeader(...titles) {
  console.log(`\n| ${titles.join(" | ")} |\n|${"---|".repeat(titles.length)}`);
}

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export async function hardnessPeak({ limit = 21 }) {
  printHeader("Holes in 25×25", "Median conflicts", `Stopped at ${SECONDS} s`, "Median look-ahead backbone");
  for (const holes of [280, 300, 315, 330, 344, 360, 375, 400, 450, 550]) {
    const puzzles = instances("5x5", holes, "doubly", limit);
    const { conflicts, stopped } = await medianConflicts("5x5", puzzles);
    const backbones = await runNative(["backbone"], puzzles, ({ fraction }) => fraction);
    printRow(holes, conflicts, stopped, median(backbones).toFixed(2));
  }
}

export async function balances({ limit = 21 }) {
  printHeader("344 holes in 25×25", "Median conflicts", `Stopped at ${SECONDS} s`);
  for (const balance of ["random", "singly", "doubly", "fully"]) {
    const { conflicts, stopped } = await medianConflicts("5x5", instances("5x5", 344, balance, limit));
    printRow(balance, conflicts, stopped);
  }
}

/** Each shape has its peak at another number of holes, so each is swept. */
export async function boxShapes({ limit = 21 }) {
  printHeader("Boxes of 24×24", "Holes at the peak", "Median conflicts there");
  for (const box of ["1x24", "2x12", "3x8", "4x6"]) {
    let peak = { conflicts: -1 };
    for (let holes = 192; holes <= 348; holes += 12) {
      const { conflicts } = await medianConflicts(box, instances(box, holes, "singly", limit));
      if (conflicts > peak.conflicts) peak = { conflicts, holes };
    }
    printRow(box, peak.holes, peak.conflicts);
  }
}

export async function xyzWing({ limit }) {
  printHeader("Puzzles", "Arc consistency", "With XYZ-Wing", "Matching", "With XYZ-Wing", "With every rule");
  for (const file of ["top1465.txt", "hardest-375.txt"]) {
    const failures = async (...strategy) => {
      const solve = ["solve", "--strategy", ...strategy];
      const counts = await runNative(solve, sample(dataLines(file), limit), ({ stats }) => stats.failures);
      return counts.reduce((sum, count) => sum + count, 0);
    };
    const change = (count, base) => `${((100 * count) / base - 100).toFixed(1)}%`;
    const pairwise = await failures("arc-consistency");
    const matching = await failures("matching");
    printRow(
      file,
      pairwise,
      change(await failures("arc-consistency", "--rules", "xyz-wing"), pairwise),
      matching,
      change(await failures("overlapping-rules", "--rules", "xyz-wing"), matching),
      change(await failures("overlapping-rules"), matching),
    );
  }
}
