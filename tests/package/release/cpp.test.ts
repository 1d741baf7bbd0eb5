import { join } from "node:path";
import { expect, test } from "vitest";
import { buildAgainstCore } from "../installed-core.js";
import { lines, output, PUZZLE, SOLUTION } from "../support.js";

test("a program that uses every released header builds against today's install, and runs", () => {
  const program = join(buildAgainstCore("tests/package/release/program"), "program");
  expect(lines(output([program, PUZZLE]))).toEqual([
    `unique ${SOLUTION}`,
    "level beginner",
    "lab unique",
    `explained ${SOLUTION}`,
    "5 in r1c3 clashes with r1c1",
    "generated unique, disguised",
    "288 grids",
    "2 notes, 2",
    "1..4.4....4.4..1",
    "line 3: 0 may be a blank or a digit; choose with --alphabet standard or --alphabet from-zero",
    "0 is a blank",
    "0 is a digit",
    "abcde",
  ]);
});
