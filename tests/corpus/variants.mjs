import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Failure, root } from "../../scripts/support/process.mjs";
import { sample } from "./data.mjs";
import { fpuzzlesLinks, killers, solvableFpuzzles, sudokuPadLinks } from "./variant-data.mjs";

/** For each text, its `line` of output or the `refusal`. Unlike `runNative`, this expects warnings and refusals. */
function outcomes(args, texts) {
  const options = { input: texts.join("\n"), encoding: "utf8", maxBuffer: 1 << 28 };
  const { stdout, stderr, status } = spawnSync(join(root, "build/native/pencilmark"), args, options);
  const refusals = new Map(
    [...stderr.matchAll(/^pencilmark: line (\d+): (.*)$/gm)].map(([, at, why]) => [at - 1, why]),
  );
  const lines = stdout.split("\n").filter((line) => line !== "");
  if (status !== Math.min(refusals.size, 1) || lines.length + refusals.size !== texts.length) {
    throw new Failure(`pencilmark ${args.join(" ")} did not answer for each puzzle.\n${stderr.slice(-500)}`);
  }
  return texts.map((_, index) => (refusals.has(index) ? { refusal: refusals.get(index) } : { line: lines.shift() }));
}

function check(rows, args, claim, isRight) {
  const results = outcomes(
    args,
    rows.map(({ text }) => text),
  );
  const wrong = rows.flatMap((row, at) =>
    isRight(row, results[at]) ? [] : [`${row.title}: ${results[at].refusal ?? results[at].line}`],
  );
  return {
    passed: wrong.length === 0,
    summary: `${rows.length - wrong.length} of ${rows.length} ${claim}`,
    details: wrong.slice(0, 10),
  };
}

const checkSolved = (rows) =>
  check(rows, ["solve"], "unique, with their solution", (row, { line }) => line === `${row.solution}\tunique`);

export const checkKillers = (sets, limit) => checkSolved(sample(killers(...sets), limit));

export const checkFpuzzles = (limit) => checkSolved(sample(solvableFpuzzles(), limit));

export function checkFpuzzlesExport(limit) {
  const rows = sample(solvableFpuzzles(), limit);
  const links = outcomes(
    ["convert", "--to", "fpuzzles"],
    rows.map(({ text }) => text),
  );
  return checkSolved(rows.map((row, at) => ({ ...row, text: links[at].line ?? "refused" })));
}

/** A short timeout is enough, since a search that ends in a timeout claims nothing. */
export function checkUnreadRules(limit) {
  const solvable = new Set(solvableFpuzzles().map(({ text }) => text));
  const rows = [...fpuzzlesLinks(), ...sudokuPadLinks()].filter(({ text }) => !solvable.has(text));
  const isHonest = (row, { line }) => !line?.endsWith("\tunique") || line === `${row.solution}\tunique`;
  return check(sample(rows, limit), ["solve", "--timeout", "1"], "never unique with another solution", isHonest);
}
