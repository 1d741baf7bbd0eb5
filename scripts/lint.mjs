// Usage: npm run lint [-- format | biome | types | tidy ...]

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { announce, main, root, run, runPackage, runTasks } from "./support/process.mjs";
import { ensureInstalled, ensureNodeModules } from "./support/setup.mjs";
import { configure } from "./support/targets.mjs";
import { tidy } from "./support/tidy.mjs";

function cppFiles() {
  return ["core", "tests", "wasm"]
    .flatMap((top) => readdirSync(join(root, top), { recursive: true }).map((file) => join(top, String(file))))
    .filter((file) => /\.[ch]pp$/.test(file));
}

// What `em++` adds to Clang's own flags.
function emscriptenFlags() {
  const flags = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
  return flags.filter((flag, index) => flag !== "-mllvm" && flags[index - 1] !== "-mllvm");
}

const checks = {
  format() {
    ensureInstalled(["clangFormat"]);
    announce("clang-format");
    run("clang-format", ["--dry-run", "--Werror", ...cppFiles()]);
  },
  biome() {
    ensureNodeModules();
    announce("Biome");
    runPackage("@biomejs/biome", "biome", ["check", "--error-on-warnings"]);
  },
  async types() {
    ensureNodeModules();
    // Imported late: it needs the packages.
    (await import("./messages/declarations.mjs")).writeDeclarations();
    announce("TypeScript");
    // The package comes first and is emitted, because the page imports its declarations.
    for (const project of ["wasm", "scripts", "web", "web/service-worker"])
      runPackage("typescript", "tsc", ["--project", project]);
  },
  async tidy() {
    ensureInstalled(["clangTidy"]);
    announce("clang-tidy");
    configure("native", { always: true });
    await tidy("build/native", () => true);
    configure("wasm", { always: true });
    await tidy("build/wasm", (file) => file.startsWith("wasm/"), emscriptenFlags());
  },
};

await main(() => runTasks(checks, process.argv.slice(2)));
