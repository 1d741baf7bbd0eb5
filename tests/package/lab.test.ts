import { createEngine } from "pencilmark";
import { createLab, PencilmarkError } from "pencilmark/lab";
import { describe, expect, test } from "vitest";
import { AMBIGUOUS, builds, CLASHING, jsonLines, lines, native, output, PUZZLE, run, SOLUTION } from "./support.js";

const [engine, lab] = await Promise.all([createEngine(), createLab()]);
const BLANK = ".".repeat(16);
const expert = engine.generate({ level: "expert", seed: 1 }).puzzle;

describe.each(builds)("$name", ({ program }) => {
  const pencilmark = (args: string, input = "") => output([...program, ...args.split(" ")], { input });
  const refusal = (args: string, input: string) => run([...program, ...args.split(" ")], { input });

  test("canon gives one line for a puzzle and its disguise", () => {
    const disguise = engine.reshuffle(PUZZLE, { seed: 1 }).puzzle;
    expect(disguise).not.toBe(PUZZLE);
    expect(lines(pencilmark("canon", `${PUZZLE}\n${disguise}`))).toEqual(Array(2).fill(engine.canon(PUZZLE)));
    expect(jsonLines(pencilmark("canon --json", `7${".".repeat(80)}`))).toEqual([{ puzzle: `${".".repeat(80)}1` }]);
    expect(refusal("canon", ".".repeat(256))).toMatchObject({ status: 1, stderr: expect.stringContaining("12x12") });
  });

  test("count breaks symmetry, and says when it stopped early", () => {
    expect(pencilmark("count", [BLANK, PUZZLE, CLASHING].join("\n"))).toBe("288\n1\n0\n");
    expect(pencilmark("count --break lex-leader", BLANK)).toBe("12\n");
    expect(jsonLines(pencilmark("count --limit 7 --json", BLANK))).toMatchObject([{ count: 7, status: "limit" }]);
    expect(pencilmark("count --timeout 1e-9", ".".repeat(81))).toMatch(/^\d+\ttimeout\n$/);
    expect(refusal("count --break snake-lex", BLANK)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Latin squares"),
    });
  });

  test("backbone gives a fraction of the open cells", () => {
    expect(pencilmark("backbone", [PUZZLE, BLANK, CLASHING].join("\n"))).toBe("1.0000\n0.0000\n-\tnone\n");
    expect(jsonLines(pencilmark("backbone --exact --json", `.${SOLUTION.slice(1)}`))).toEqual([
      { status: "ok", fraction: 1, cells: [0] },
    ]);
  });

  test("an embedded Latin square reads back with as many solutions", () => {
    const embedded = pencilmark("convert --box 1x4 --to embedded --embed-columns 3", BLANK);
    expect(pencilmark("count", embedded)).toBe("576\n");
    expect(jsonLines(pencilmark("convert --box 1x4 --to embedded --json", BLANK))).toMatchObject([{ box: [4, 2] }]);
    expect(refusal("convert --to embedded", PUZZLE)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("1x9"),
    });
  });

  test("--rules chooses among the overlapping rules, where a strategy takes them", () => {
    const fish = engine.generate({ technique: "x-wing", seed: 1 }).puzzle;
    const nodes = (rules: string) =>
      jsonLines(pencilmark(`solve --strategy overlapping-rules --rules ${rules} --json`, fish))[0].stats.nodes;
    expect(nodes("pointing,claiming,x-wing")).toBe(0);
    expect(nodes("large-fish")).toBeGreaterThan(0);
    // One puzzle may have too few failures to save any.
    const puzzles = pencilmark("generate --level hard --seed 1 --count 20");
    const failures = (more: string) =>
      jsonLines(pencilmark(`solve --strategy arc-consistency --json${more}`, puzzles)).reduce(
        (sum, { stats }) => sum + stats.failures,
        0,
      );
    expect(failures(" --rules pointing,claiming")).toBeLessThan(failures(""));
    expect(refusal("solve --rules x-wing", PUZZLE).status).toBe(2);
  });
});

test.each(lab.strategies())("$id counts the same effort natively and in the lab's module", ({ id }) => {
  const [expected] = jsonLines(output([...native, "solve", "--strategy", id, "--json"], { input: expert }));
  expect(lab.run(expert, { strategy: id })).toEqual({
    ...expected,
    stats: { ...expected.stats, milliseconds: expect.any(Number) },
    frames: [],
    truncated: true,
  });
});

test("the lab records frames, opens a house's matching, and makes instances", () => {
  const { frames, truncated } = lab.run(AMBIGUOUS, { strategy: "arc-consistency", frames: 2 });
  expect(frames).toMatchObject([
    { kind: "start", depth: 0, changes: { length: 81 } },
    { kind: "try", depth: 1, choice: { cell: expect.any(Number), digit: expect.any(Number) } },
  ]);
  expect(truncated).toBe(true);

  expect(lab.matching("12.........3....", 0)).toEqual({
    feasible: true,
    digits: [3, 4],
    cells: [
      { cell: 2, candidates: [3, 4], matched: 3, component: 0, removed: [4] },
      { cell: 3, candidates: [4], matched: 4, component: 1, removed: [] },
    ],
  });

  const instance = lab.instance({ box: [2, 3], holes: 20, balance: "singly", seed: 1 });
  expect(instance.givens.filter((digit) => digit === 0)).toHaveLength(20);
  expect(lab.backbone(instance, { exact: true }).status).toBe("ok");
  expect(lab.hardestHoles([5, 5])).toBeCloseTo(344, -1);
});

test("the lab refuses bad input by name, and stays usable", () => {
  expect(() => lab.matching(PUZZLE, 27)).toThrow(/the house/);
  expect(() => lab.matching(CLASHING, 0)).toThrow(PencilmarkError);
  expect(() => lab.run("123", { strategy: "matching" })).toThrow(PencilmarkError);
  expect(lab.run(PUZZLE, { strategy: "matching" }).solution).toBe(SOLUTION);
});
