import { join } from "node:path";
import { expect, test } from "vitest";
import { output, PUZZLE, root, SOLUTION, temporaryFolder } from "./support.js";

test("another CMake project finds the installed core and solves with it", () => {
  const cwd = temporaryFolder();
  const prefix = join(cwd, "prefix");
  output(["cmake", "--install", join(root, "build/native"), "--prefix", prefix]);
  output(["cmake", "-GNinja", `-DCMAKE_PREFIX_PATH=${prefix}`, join(root, "tests/package/consumer")], { cwd });
  output(["cmake", "--build", "."], { cwd });
  expect(output([join(cwd, "consumer"), PUZZLE])).toBe(`${SOLUTION}\n`);
});
