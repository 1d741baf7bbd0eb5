import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root, temporaryFolder } from "./support.js";

/** Asks for CMake and Ninja on a machine whose PATH has only these shell scripts. */
function setUpWith(programs: Record<string, string>, { uid = 0, env = {} } = {}) {
  const folder = temporaryFolder();
  const scripts = { env: 'exec /usr/bin/env "$@"', ...programs };
  for (const [name, body] of Object.entries(scripts)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const support = pathToFileURL(join(root, "scripts/support"));
  const script = `
    import { main } from "${support}/process.mjs";
    import { ensureInstalled } from "${support}/setup.mjs";
    process.getuid = () => ${uid};
    await main(() => ensureInstalled(["cmake", "ninja"]));`;
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", script], {
    env: { PATH: folder, ...env },
    encoding: "utf8",
  });
  return { status, stderr };
}

const workingApt = 'echo "apt-get $*"; /bin/cp "$PATH/cmake" "$PATH/ninja"';

test("nothing is installed when nothing is missing", () => {
  expect(setUpWith({ cmake: "", ninja: "", "apt-get": workingApt })).toEqual({ status: 0, stderr: "" });
});

test("apt installs only what is missing, after saying so", () => {
  expect(setUpWith({ cmake: "", "apt-get": workingApt })).toEqual({
    status: 0,
    stderr: expect.stringMatching(
      /Installing with apt: ninja-build\napt-get update\napt-get install .* ninja-build\n$/,
    ),
  });
});

test("a user who is not root goes through sudo", () => {
  const result = setUpWith({ cmake: "", "apt-get": workingApt, sudo: 'echo "as root"; "$@"' }, { uid: 1000 });
  expect(result).toEqual({ status: 0, stderr: expect.stringContaining("as root\napt-get install") });
});

test.each([
  ["apt fails", { "apt-get": "exit 100" }, {}, "sudo apt-get install cmake ninja-build"],
  ["there is no sudo", { "apt-get": "" }, { uid: 1000 }, "sudo apt-get install cmake ninja-build"],
  [
    "installs are off",
    { cmake: "", "apt-get": workingApt },
    { env: { PENCILMARK_NO_INSTALL: "1" } },
    "install ninja-build",
  ],
  ["the system uses dnf", { dnf: "" }, {}, "sudo dnf install cmake ninja-build"],
  ["the system uses Homebrew", { brew: "" }, {}, "brew install cmake ninja"],
])("the exact command is printed when %s", (_, programs, options, command) => {
  expect(setUpWith(programs, options)).toEqual({ status: 1, stderr: expect.stringContaining(command) });
});

/** Runs a module's code, with the build scripts at hand, on a machine whose PATH starts with these shell scripts. */
function evaluateWith(programs: Record<string, string>, code: string, env: NodeJS.ProcessEnv = {}) {
  const folder = temporaryFolder();
  for (const [name, body] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", code], {
    cwd: join(root, "scripts/support"),
    env: { PATH: folder, ...env },
    encoding: "utf8",
  });
  return (stdout + stderr).replaceAll(`${folder}/`, "");
}

const SNAP_STUB = 'echo "Command requires the chromium snap to be installed." >&2; exit 1';
const FIND_CHROMIUM = 'console.log((await import("./browsers.mjs")).findChromium())';

test("a browser is taken only if it launches", () => {
  const programs = {
    chromium: SNAP_STUB,
    "chromium-browser": "echo Chromium 120",
    "google-chrome": 'echo "<html><head></head><body></body></html>"',
  };
  expect(evaluateWith(programs, FIND_CHROMIUM)).toBe("google-chrome\n");
});

test("a chosen browser that does not launch is reported, not replaced", () => {
  const printed = evaluateWith({ chromium: SNAP_STUB }, FIND_CHROMIUM, { PENCILMARK_CHROMIUM: "chromium" });
  expect(printed).toContain('PENCILMARK_CHROMIUM is "chromium", which does not launch');
});

test("warnings are errors only on request, not wherever CI is set", () => {
  const code = 'console.log((await import("./targets.mjs")).cmakeArguments("native").join(" "))';
  expect(evaluateWith({}, code, { CI: "true" })).toContain("-DPENCILMARK_WERROR=OFF");
  expect(evaluateWith({}, code, { PENCILMARK_WERROR: "1" })).toContain("-DPENCILMARK_WERROR=ON");
});

test("the corpus is skipped loudly without its folder, but fails on a file missing from it", () => {
  const corpusIn = (PENCILMARK_DATA: string, ...flags: string[]) =>
    spawnSync(process.execPath, ["tests/corpus/run.mjs", "top1465", ...flags], {
      cwd: root,
      env: { ...process.env, PENCILMARK_DATA },
      encoding: "utf8",
    });
  const empty = temporaryFolder();
  const absent = join(empty, "absent");
  expect(corpusIn(absent, "--if-present")).toMatchObject({ status: 0, stderr: expect.stringContaining("SKIPPED") });
  expect(corpusIn(absent)).toMatchObject({ status: 1, stderr: expect.stringContaining("docs/building.md") });
  expect(corpusIn(empty, "--if-present")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("top1465.txt is missing"),
  });
});
