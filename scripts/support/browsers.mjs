// Finds the browsers that the tests drive. One is taken only if it launches: on Ubuntu, apt's `chromium` and `firefox`
// are stubs that ask for a snap.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Failure, findPrograms } from "./process.mjs";

export const QUIET_CHROMIUM = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/**
 * @param {string} program
 * @param {string[]} args
 */
function outputOf(program, args) {
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8", timeout: 60_000 });
  return status === 0 ? stdout : "";
}

/** @param {string} program */
function showsPage(program) {
  const profile = mkdtempSync(join(tmpdir(), "pencilmark-"));
  const flags = ["--headless", "--no-first-run", "--disable-sync", `--user-data-dir=${profile}`, ...QUIET_CHROMIUM];
  // Playwright runs it without the sandbox too, which root and many containers cannot have.
  const page = outputOf(program, [...flags, "--no-sandbox", "--dump-dom", "about:blank"]);
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  return page.includes("<html>");
}

/**
 * @param {string} variable Names the user's choice of program.
 * @param {() => Iterable<string>} candidates
 * @param {(program: string) => boolean} launches
 * @returns {string | undefined}
 */
function findBrowser(variable, candidates, launches) {
  // A launch takes a second, so the answer is kept where child processes see it too.
  const answer = `${variable}_LAUNCHED`;
  if (process.env[answer]) return process.env[answer];
  const chosen = process.env[variable];
  for (const program of chosen ? [chosen] : candidates()) {
    if (!launches(program)) continue;
    process.env[answer] = program;
    return program;
  }
  if (chosen) throw new Failure(`${variable} is "${chosen}", which does not launch.`);
  return undefined;
}

function* chromiumCandidates() {
  // The shell first: it starts no browser window for each test, and so takes far less of the processor.
  yield* findPrograms(
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
  );
  yield* ["Chromium", "Google Chrome"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  try {
    yield createRequire(import.meta.url)("@playwright/test").chromium.executablePath();
  } catch {
    // The npm packages are not installed yet.
  }
}

export const findChromium = () => findBrowser("PENCILMARK_CHROMIUM", chromiumCandidates, showsPage);

export const findFirefox = () =>
  findBrowser(
    "PENCILMARK_FIREFOX",
    () => [...findPrograms("firefox-esr", "firefox"), "/Applications/Firefox.app/Contents/MacOS/firefox"],
    // Not a page: outside the tests' own profile, Firefox would call its services.
    (program) => outputOf(program, ["--version"]).includes("Firefox"),
  );
