import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildAgainstCore, installCore } from "./installed-core.js";
import { lines, output, PUZZLE, root, run, SOLUTION, temporaryFolder } from "./support.js";

test("another CMake project finds the installed core and solves with it", () => {
  const consumer = join(buildAgainstCore("tests/package/consumer"), "consumer");
  expect(lines(output([consumer, PUZZLE]))).toEqual([SOLUTION, expect.stringMatching(/^Hidden single/i)]);
  expect(run([consumer, ""]).stderr).toBe("there is no puzzle in the input (no-puzzle)\n");
});

test("the manual shows that project's program, and names just the public headers", () => {
  const read = (path: string) => readFileSync(join(root, path), "utf8");
  const manual = read("docs/cpp-api.md");
  expect(manual).toContain(read("tests/package/consumer/main.cpp"));
  const documented = manual.match(/(?<=`)\w+\/[\w/]+\.hpp(?=`)/g) ?? [];
  const [, publicHeaders = ""] = read("cmake/InstalledHeaders.cmake").match(/set\(public_headers([^)]*)\)/) ?? [];
  expect(new Set(documented)).toEqual(new Set(publicHeaders.trim().split(/\s+/)));
});

// If this fails for want of a header, name it in cmake/InstalledHeaders.cmake, or stop including it.
test("every installed header compiles with nothing but what is installed", () => {
  const folder = join(installCore(), "include/pencilmark");
  const headers = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".hpp"));
  expect(headers).toContain("search/solver.hpp");
  const source = join(temporaryFolder(), "all.cpp");
  writeFileSync(source, headers.map((header) => `#include "${header}"\n`).join(""));
  output(["c++", "-std=c++20", "-fsyntax-only", `-I${folder}`, source]);
});
