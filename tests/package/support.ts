import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = resolve(fileURLToPath(import.meta.url), "../../..");

export const native = [join(root, "build/native/pencilmark")];
export const webAssembly = [process.execPath, join(root, "lib/bin.js")];
export const builds = [
  { name: "native", program: native },
  { name: "WebAssembly", program: webAssembly },
];

export const PUZZLE = "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
export const SOLUTION = "534678912672195348198342567859761423426853791713924856961537284287419635345286179";
export const CLASHING = `55${PUZZLE.slice(2)}`;
export const AMBIGUOUS = `${".".repeat(27)}${PUZZLE.slice(27)}`;

export const EXPORT_FORMATS = [
  "line",
  "grid",
  "pencilmarks",
  "sdk",
  "sdm",
  "csv",
  "hodoku",
  "opensudoku",
  "json",
  "sudokuwiki",
  "sudoku-exchange",
  "fpuzzles",
] as const;

/** The puzzle with these digits entered, by cell. */
export function gameWith(entries: Record<number, number>) {
  return { puzzle: PUZZLE, entries: Array.from(PUZZLE, (_, cell) => entries[cell] ?? 0) };
}

export function run([command = "", ...args]: string[], options: { input?: string; cwd?: string } = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 28, ...options });
  return { status, stdout, stderr };
}

/** The standard output of a command that must succeed. */
export function output(command: string[], options: { input?: string; cwd?: string } = {}) {
  const { status, stdout, stderr } = run(command, options);
  if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const lines = (text: string) => text.trimEnd().split("\n");
export const jsonLines = (text: string) => lines(text).map((line) => JSON.parse(line));

/** A folder outside the checkout that lasts for one test. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pencilmark-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts `serve` on a free port for one test, and resolves to its address. */
export async function startServer([command = "", ...args]: string[]) {
  const server = spawn(command, [...args, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void server.kill());
  for await (const announcement of server.stdout) return new URL(String(announcement).match(/http\S+/)?.[0] ?? "");
  throw new Error("the server ended without giving an address");
}
