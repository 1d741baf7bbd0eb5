import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Failure, root } from "../../scripts/support/process.mjs";

export const native = [join(root, "build/native/pencilmark")];
export const webAssembly = [process.execPath, join(root, "lib/bin.js")];

// A SAT solver reports its answer in its exit status.
const ANSWERED = [0, 10, 20];

/** Runs a command on this input. Past `limit` seconds it is stopped, and counts as having taken that long. */
export function timeCommand([program, ...args], input = "", limit = undefined) {
  const start = performance.now();
  const options = { input, encoding: "utf8", maxBuffer: 1 << 30, timeout: limit && limit * 1000 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  const seconds = (performance.now() - start) / 1000;
  if (error?.code === "ETIMEDOUT") return { seconds, stdout, timedOut: true };
  if (!ANSWERED.includes(status)) throw new Failure(`${[program, ...args].join(" ")} failed: ${error ?? stderr}`);
  return { seconds, stdout, timedOut: false };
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
