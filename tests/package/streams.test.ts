import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { builds, lines, PUZZLE, run, SOLUTION, temporaryFolder } from "./support.js";

describe.each(builds)("$name", ({ program }) => {
  const start = (...args: string[]) => spawn(program[0] ?? "", [...program.slice(1), ...args]);

  test("files are read in order, past one that is missing and one that is a folder", () => {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, "première.txt"), `\uFEFF${PUZZLE}\r\n`);
    const result = run([...program, "convert", "missing.txt", "première.txt", ".", "-"], { cwd, input: SOLUTION });
    expect(result.status).toBe(1);
    expect(lines(result.stdout)).toEqual([PUZZLE, SOLUTION]);
    expect(lines(result.stderr)).toEqual([
      expect.stringMatching(/^pencilmark: missing.txt: no such file/i),
      expect.stringMatching(/^pencilmark: \.: .*directory/),
    ]);
  });

  test("bad puzzles are reported by line, and the rest are processed", () => {
    const deep = `{"a":${"[".repeat(100_000)}${"]".repeat(100_000)}}`;
    const input = [PUZZLE.slice(1), '{"puzzle": oops}', '{"puzzle": "', deep, SOLUTION].join("\n");
    const result = run([...program, "convert"], { input });
    expect(result).toMatchObject({ status: 1, stdout: `${SOLUTION}\n` });
    expect(lines(result.stderr)).toEqual([
      expect.stringContaining("line 1: no board has 80 cells"),
      expect.stringContaining("line 2: bad JSON"),
      expect.stringContaining("line 3: the JSON object is not closed"),
      expect.stringContaining("line 4: the JSON is nested too deeply"),
    ]);
  });

  test("empty input is an error", () => {
    expect(run([...program, "solve"])).toEqual({
      status: 1,
      stdout: "",
      stderr: "pencilmark: there is no puzzle in the input\n",
    });
  });

  test("input that trickles in is answered puzzle by puzzle", async () => {
    const child = start("solve");
    const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    for (let round = 0; round < 2; round++) {
      child.stdin.write(PUZZLE.slice(0, 40));
      await sleep(150);
      child.stdin.write(`${PUZZLE.slice(40)}\n`);
      expect((await answers.next()).value).toBe(`${SOLUTION}\tunique`);
    }
    child.stdin.end();
    expect(await once(child, "close")).toEqual([0, null]);
  });

  test("a slow reader gets all of a large output", async () => {
    const input = `${PUZZLE}\n`.repeat(20_000);
    const child = start("convert");
    child.stdin.end(input);
    await sleep(500);
    expect((await text(child.stdout)) === input).toBe(true);
  });

  test("a closed pipe ends the run quietly", async () => {
    const child = start("generate", "--level", "beginner", "--count", "1000000000");
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await Promise.all([once(child, "close"), text(child.stderr)])).toEqual([[0, null], ""]);
  });
});
