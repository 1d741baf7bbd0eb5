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
