import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BAD_INPUTS } from "../bad-inputs.js";
import { AMBIGUOUS, CLASHING, gameWith, output, PUZZLE, root } from "../support.js";
import { checkout, EXPERT, EXTREME, fieldsOf, recording, SMALL } from "./recording.js";

const { expectSame, expectAll } = recording("javascript");
const main: typeof import("pencilmark") = await import(join(checkout, "lib/index.js"));
const labModule: typeof import("pencilmark/lab") = await import(join(checkout, "lib/lab/index.js"));
const engine = await main.createEngine();
const lab = await labModule.createLab();

test("the package keeps its entry points, exports and methods", () => {
  const { exports, bin } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  for (const [name, object] of Object.entries({ exports, bin, main, labModule, engine, lab })) {
    expectAll(`keys of ${name}`, Object.keys(object));
  }
});

/** Calls that have one right answer. */
const SETTLED: Record<string, () => unknown> = {
  read: () => engine.read(new TextEncoder().encode("A title\nA..D.D....D.D..A"), { variant: "diagonal" }),
  "read with a remark": () => engine.read(`1${".".repeat(35)}`).remark,
  "read a game": () => engine.read(JSON.stringify({ puzzle: SMALL, box: [1, 4], eliminated: [{ cell: 1, digit: 2 }] })),
  readAll: () => engine.readAll(`${SMALL}\n\n0..3.3....3.3..0\n\n${SMALL}`, { limit: 2 }),
  convert: () => engine.convert([{ ...gameWith({ 2: 4 }), title: "One" }, PUZZLE], "opensudoku"),
  solve: () => ({ ...engine.solve(PUZZLE, { first: true, timeoutSeconds: 60, onProgress() {} }), stats: {} }),
  diagnose: () => [PUZZLE, CLASHING].map((puzzle) => engine.diagnose(puzzle)),
  grade: () => [PUZZLE, AMBIGUOUS].map((puzzle) => engine.grade(puzzle)),
  levels: () => engine.levels({ box: [3, 3] }),
  check: () => engine.check(gameWith({ 2: 5, 3: 2 })),
  canon: () => engine.canon(engine.reshuffle(PUZZLE, { seed: 1 })),
  hardestHoles: () => lab.hardestHoles([5, 5]),
  backbone: () => lab.backbone(SMALL, { exact: true, timeoutSeconds: 60 }),
};

test.each(Object.entries(SETTLED))("%s gives the released answer", (name, call) => expectSame(name, call()));

/** Calls whose answers may change, but not their form. */
const FREE: Record<string, () => unknown> = {
  solve: () => [PUZZLE, CLASHING].map((puzzle) => engine.solve(puzzle)),
  generate: () => engine.generate({ box: [2, 3], variant: "jigsaw", level: "easy", symmetry: "none", seed: 1 }),
  hint: () => engine.hint(PUZZLE, { uniqueness: false }),
  explain: () => [EXPERT, EXTREME].map((puzzle) => engine.explain(puzzle)),
  moves: () => engine.moves(PUZZLE),
  steps: () => engine.steps(PUZZLE, "naked-single"),
  techniques: () => engine.techniques(),
  reshuffle: () => engine.reshuffle(PUZZLE),
  strategies: () => lab.strategies(),
  run: () => lab.run(EXPERT, { strategy: "forward-checking", first: true, frames: 200 }),
  matching: () => lab.matching("12.........3....", 0),
  instance: () => lab.instance({ box: [2, 2], holes: 8, balance: "fully", seed: 1 }),
};

test.each(Object.entries(FREE))("%s keeps its fields and their types", (name, call) => {
  expectAll(`fields of ${name}`, fieldsOf(call()));
});

test.each(BAD_INPUTS)("%j is refused in the released words", (text, _coded, options) => {
  expect.assertions(2);
  try {
    engine.read(text, options);
  } catch (error) {
    expect(error).toBeInstanceOf(main.PencilmarkError);
    const { name, message, choices } = error as InstanceType<typeof main.PencilmarkError>;
    expectSame(`refusal of ${text}`, { name, message, choices });
  }
});

test("every exported type keeps its fields, and takes what it took", () => {
  const options = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  output([join(root, "node_modules/.bin/tsc"), ...options, "tests/package/release/kept-types.ts"], { cwd: root });
});
