import { spawnSync } from "node:child_process";
import { accessSync, constants, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = resolve(fileURLToPath(import.meta.url), "../../..");

/** A failure whose message says it all, so that no stack trace is printed. */
export class Failure extends Error {}

/**
 * Runs a script's work, and turns a `Failure` into a message and exit status 1.
 * @param {() => void | Promise<void>} work
 */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}

/** @param {string} title */
export function announce(title) {
  console.error(`\n== ${title}`);
}

/**
 * @typedef {object} RunOptions
 * @property {NodeJS.ProcessEnv} [env] Added to the environment.
 * @property {boolean} [chatter] The output is no result, so it goes to standard error: `npm pack` owns standard output.
 */

/**
 * Runs a command in the checkout, and fails if it does.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function run(command, args, { env = {}, chatter = false } = {}) {
  const { status, signal, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["inherit", chatter ? 2 : "inherit", "inherit"],
  });
  if (status === 0) return;
  const cause = error?.message ?? signal ?? `exit status ${status}`;
  throw new Failure(`Failed (${cause}): ${[command, ...args].join(" ").slice(0, 200)}`);
}

/**
 * Runs a program of an installed npm package. `npx` would download a namesake if it were missing.
 * @param {string} packageName
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function runPackage(packageName, program, args, options) {
  const folder = join(root, "node_modules", packageName);
  /** @type {{ bin: Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  run(process.execPath, [join(folder, bin[program] ?? program), ...args], options);
}

/**
 * The full path of each of these programs, wherever it is on PATH.
 * @param {string[]} names
 */
export function findPrograms(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(isExecutable);
}

/** @param {string[]} names */
export const findProgram = (...names) => findPrograms(...names).at(0);

/** @param {string} path */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The names that were asked for, or the default ones if none was.
 * @param {string[]} known
 * @param {string[]} asked
 * @param {string[]} [defaults]
 */
export function choose(known, asked, defaults = known) {
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Failure(`Unknown name "${unknown}". Choose from: ${known.join(", ")}.`);
  return asked.length > 0 ? asked : defaults;
}

/**
 * Runs the chosen tasks in order.
 * @param {Record<string, () => void | Promise<void>>} tasks
 * @param {string[]} asked
 * @param {string[]} [defaults]
 */
export async function runTasks(tasks, asked, defaults) {
  for (const name of choose(Object.keys(tasks), asked, defaults)) await tasks[name]?.();
}
