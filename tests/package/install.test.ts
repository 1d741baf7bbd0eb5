import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { output, PUZZLE, root, SOLUTION, startServer, temporaryFolder } from "./support.js";

// An install from git compiles everything again, so it runs only as `npm test -- git-install`.
const isFromGit = process.env.PENCILMARK_INSTALL_FROM === "git";

const CONSUMER = `
import { readFileSync } from "node:fs";
import { createEngine, type Solution } from "pencilmark";
import { createLab } from "pencilmark/lab";
await createLab({ wasm: readFileSync(new URL(import.meta.resolve("pencilmark/lab.wasm"))) });
const result: Solution = (await createEngine()).solve("${PUZZLE}");
console.log(result.solution);
`;

const PAGE = `
import { createEngine } from "pencilmark";
import { createLab } from "pencilmark/lab";
declare const wasm: WebAssembly.Module | BufferSource | URL | string;
await Promise.all([createEngine({ wasm }), createLab({ wasm })]);
`;

function install(cwd: string) {
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  const npmInstall = ["npm", "install", "--no-audit", "--no-fund"];
  if (isFromGit) return output([...npmInstall, `git+${pathToFileURL(root)}`], { cwd });
  // Without scripts: other tests are using lib/, and the tarball must not need a compiler.
  const tarball = output(["npm", "pack", "--ignore-scripts", "--silent", root], { cwd }).trim();
  return output([...npmInstall, "--ignore-scripts", "--offline", tarball], { cwd });
}

test("the installed package generates, serves, and has types for Node and for pages", {
  timeout: 900_000,
}, async () => {
  const cwd = temporaryFolder();
  install(cwd);

  const pencilmark = join(cwd, "node_modules/.bin/pencilmark");
  expect(output([pencilmark, "generate"], { cwd })).toMatch(/^[.1-9]{81}\n$/);
  expect(await (await fetch(await startServer([pencilmark]))).text()).toContain("Pencilmark");

  writeFileSync(join(cwd, "consumer.ts"), CONSUMER);
  const tsc = [join(root, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022"];
  const nodeTypes = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];
  output([...tsc, "--lib", "es2022", ...nodeTypes, "consumer.ts"], { cwd });
  writeFileSync(join(cwd, "page.ts"), PAGE);
  output([...tsc, "--lib", "es2022,dom", "--noEmit", "page.ts"], { cwd });
  expect(output([process.execPath, "consumer.js"], { cwd })).toBe(`${SOLUTION}\n`);
});
