import { Failure } from "../../scripts/support/process.mjs";
import { dataLines, sample } from "./data.mjs";
import { runNative } from "./native.mjs";
import { isSolutionOf, isSound } from "./oracle.mjs";

const REQUIRED_SHARE = 0.98;

/** `:code[-variant]:digits:grid:deleted:eliminations:placements:chain length` */
function readCases(limit) {
  const techniques = new Map(dataLines("techniques.tsv").map((line) => line.split("\t")));
  return sample(dataLines("technique-cases.txt"), limit).map((line) => {
    const [, code, , grid, , eliminations = "", placements = ""] = line.split(":");
    const technique = techniques.get(code.slice(0, 4));
    if (!technique) throw new Failure(`techniques.tsv has no technique for the code ${code}.`);
    const expected = { eliminations: eliminations.match(/\d{3}/g) ?? [], placements: placements.match(/\d{3}/g) ?? [] };
    return { line, code, technique, grid: grid.replaceAll("+", ""), expected, mustFindNothing: code.endsWith("-x") };
  });
}

const triple = ({ cell, digit }) => `${digit}${Math.floor(cell / 9) + 1}${(cell % 9) + 1}`;

/** What is wrong, if anything. Only a missed conclusion is tolerated, up to a share of the cases. */
function judge({ grid, expected, mustFindNothing }, solved, { status, steps }) {
  if (solved.status !== "unique" || !isSolutionOf(grid, solved.solution)) {
    return { isFatal: steps.length > 0, cause: `no one solution to judge by (${solved.status})` };
  }
  if (!steps.every((step) => isSound(step, solved.solution))) return { isFatal: true, cause: "UNSOUND" };
  if (status !== "ok") return { isFatal: mustFindNothing, cause: `status ${status}` };
  if (mustFindNothing) return steps.length > 0 ? { isFatal: true, cause: "found what it must not" } : undefined;

  const missed = Object.entries(expected).flatMap(([kind, wanted]) => {
    const found = new Set(steps.flatMap((step) => step[kind]).map(triple));
    return wanted.filter((candidate) => !found.has(candidate));
  });
  return missed.length > 0 ? { isFatal: false, cause: `missed ${missed.join(" ")}` } : undefined;
}

export async function checkTechniqueCases(limit) {
  const cases = readCases(limit);
  const failures = [];
  for (const technique of new Set(cases.map((each) => each.technique))) {
    const own = cases.filter((each) => each.technique === technique);
    const solved = await runNative(
      ["solve"],
      own.map(({ grid }) => grid),
    );
    const advice = await runNative(
      ["steps", "--technique", technique],
      own.map(({ line }) => line),
    );
    for (const [index, each] of own.entries()) {
      const failure = judge(each, solved[index], advice[index]);
      if (failure) failures.push({ ...each, ...failure });
    }
  }

  const passCount = cases.length - failures.length;
  const fatalCount = failures.filter(({ isFatal }) => isFatal).length;
  return {
    passed: fatalCount === 0 && passCount >= REQUIRED_SHARE * cases.length,
    summary:
      `${passCount} of ${cases.length} pass (${((100 * passCount) / cases.length).toFixed(1)}%, ` +
      `needs ${100 * REQUIRED_SHARE}%); ${fatalCount} unsound or found where nothing may be (needs 0)`,
    details: failures
      .sort((one, other) => one.code.localeCompare(other.code))
      .map(({ code, technique, cause, line }) => `${code} ${technique}: ${cause}\n      ${line}`),
  };
}
