import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { output, PUZZLE, root, SOLUTION, temporaryFolder } from "./support.js";

function install(): string {
  const prefix = temporaryFolder();
  output(["cmake", "--install", join(root, "build/native"), "--prefix", prefix]);
  return prefix;
}

test("another CMake project finds the installed core and solves with it", () => {
  const cwd = temporaryFolder();
  output(["cmake", "-GNinja", `-DCMAKE_PREFIX_PATH=${install()}`, join(root, "tests/package/consumer")], { cwd });
  output(["cmake", "--build", "."], { cwd });
  expect(output([join(cwd, "consumer"), PUZZLE])).toBe(`${SOLUTION}\n`);
});

// If this fails for want of a header, name it in cmake/InstalledHeaders.cmake, or stop including it.
test("every installed header compiles with nothing but what is installed", () => {
  const folder = join(install(), "include/pencilmark");
  const headers = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".hpp"));
  expect(headers).toContain("search/solver.hpp");
  const source = join(temporaryFolder(), "all.cpp");
  writeFileSync(source, headers.map((header) => `#include "${header}"\n`).join(""));
  output(["c++", "-std=c++20", "-fsyntax-only", `-I${folder}`, source]);
});
