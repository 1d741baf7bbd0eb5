import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Failure, root } from "../../scripts/support/process.mjs";

export const native = [join(root, "build/native/pencilmark")];
export const webAssembly = [process.execPath, join(root, "lib/bin.js")];

// A SAT solver reports its answer in its exit status.
const ANSWERED = [0, 10, 20];

// Node cannot ask for a child's processor time, and Bash can. The kernel ends a command that passes its limit.
const TIMED = 'ulimit -t "$0"; TIMEFORMAT="%3U %3S"; time "$@"';
const ENDED_BY_SIGNAL = 128;

/** The processor time of a command. At `limit` seconds it is stopped, and counts as having taken that long. */
export function timeCommand(command, input = "", limit = undefined) {
  const options = { input, encoding: "utf8", maxBuffer: 1 << 30, env: { ...process.env, LC_ALL: "C" } };
  const { status, stdout, stderr } = spawnSync(
    "bash",
    ["-c", TIMED, String(limit ?? "unlimited"), ...command],
    options,
  );
  const [user, system] = stderr.trim().split(/\s+/).slice(-2).map(Number);
  const seconds = user + system;
  const timedOut = status > ENDED_BY_SIGNAL && seconds > 0.9 * limit;
  if (!timedOut && !ANSWERED.includes(status)) throw new Failure(`${command.join(" ")} failed: ${stderr}`);
  return { seconds, stdout, timedOut };
}

/** Seconds for each line, without the time that the command takes to start. The quicker of two runs counts. */
export function timePerLine(command, lines) {
  const best = (some) => Math.min(...[0, 1].map(() => timeCommand(command, `${some.join("\n")}\n`).seconds));
  return (best(lines) - best(lines.slice(0, 1))) / Math.max(1, lines.length - 1);
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export function duration(seconds) {
  const [scale, unit] = seconds < 1e-3 ? [1e6, "µs"] : seconds < 1 ? [1e3, "ms"] : [1, "s"];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}
