import { sample } from "./data.mjs";
import { runNative } from "./native.mjs";
import { isSound } from "./oracle.mjs";

function verdictOn({ solution }, { status, steps, candidates }) {
  const placed = steps.flatMap((step) => step.placements).length;
  const open = candidates.filter((digits) => digits.length > 0).length;
  return {
    isSound: steps.every((step) => isSound(step, solution)),
    isFinished: status === "ok" && placed === open,
    isForced: steps.some((step) => step.branches.length > 0),
  };
}

/**
 * Explains each row, and holds every step to the row's solution. `leastUnforced` is the share that must need no forcing
 * chain. With `mayStopShort`, a path that the work runs out on is only counted.
 */
export async function checkClueHints(all, limit, { leastUnforced = 0, mayStopShort = false } = {}) {
  const rows = sample(all, limit);
  const texts = rows.map(({ text }) => text);
  const verdicts = await runNative(["explain"], texts, (advice, at) => verdictOn(rows[at], advice), "ignore");
  const titles = (isMeant) => rows.filter((_, at) => isMeant(verdicts[at])).map(({ title }) => title);
  const unsound = titles((verdict) => !verdict.isSound);
  const unfinished = titles((verdict) => !verdict.isFinished);
  const unforced = titles((verdict) => verdict.isFinished && !verdict.isForced).length;
  return {
    passed:
      unsound.length === 0 && (mayStopShort || unfinished.length === 0) && unforced >= leastUnforced * rows.length,
    summary:
      `${rows.length - unfinished.length} of ${rows.length} explained to the end, ${unforced} with no forcing chain, ` +
      `${unsound.length} with an unsound step`,
    details: [...unsound.map((title) => `unsound: ${title}`), ...unfinished.map((title) => `stopped short: ${title}`)],
  };
}
