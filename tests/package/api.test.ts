import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createEngine, PencilmarkError } from "pencilmark";
import { TECHNIQUES } from "pencilmark/catalogue";
import { describe, expect, test } from "vitest";
import { AMBIGUOUS, CLASHING, gameWith, PUZZLE, root, SOLUTION } from "./support.js";

const engine = await createEngine();
const wasmPath = join(root, "lib/engine.wasm");

describe("createEngine", () => {
  test("takes the WebAssembly as a path, an address, bytes or a module", async () => {
    const bytes = readFileSync(wasmPath);
    const dataUrl = `data:application/wasm;base64,${bytes.toString("base64")}`;
    for (const wasm of [wasmPath, pathToFileURL(wasmPath), dataUrl, bytes, await WebAssembly.compile(bytes)]) {
      expect((await createEngine({ wasm })).solve(PUZZLE).solution).toBe(SOLUTION);
    }
  });

  test("rejects, rather than hangs, when the WebAssembly is missing or is not the engine", async () => {
    const emptyModule = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
    for (const wasm of [join(root, "missing.wasm"), new Uint8Array(8), emptyModule]) {
      await expect(createEngine({ wasm })).rejects.toThrow();
    }
  });
});

test("read gives the board and keeps a game's entries", () => {
  const game = gameWith({ 2: 4 });
  const puzzle = engine.read(JSON.stringify(game), { variant: "diagonal" });
  expect(puzzle).toMatchObject({ ...game, size: 9, box: [3, 3] });
  expect(puzzle.houses).toHaveLength(29);
  expect(puzzle.givens.slice(0, 3)).toEqual([5, 3, 0]);
});

test("solve honours its options", () => {
  expect(engine.solve(AMBIGUOUS).status).toBe("multiple");
  expect(engine.solve(AMBIGUOUS, { first: true }).status).toBe("solved");
  expect(engine.solve(CLASHING)).toMatchObject({ status: "none", solution: null });
  expect(engine.solve(Array(4096).fill(0).join(","), { timeoutSeconds: 1e-9 }).status).toBe("timeout");
});

test("diagnose shows where the givens clash", () => {
  expect(engine.diagnose(CLASHING)).toEqual({ status: "clash", cells: [0, 1], singleFix: false });
});

test("grade has no rating for an ambiguous puzzle", () => {
  const unrated = { puzzle: AMBIGUOUS, status: "multiple", rating: null, level: null, technique: null };
  expect(engine.grade(AMBIGUOUS)).toEqual(unrated);
});

test("check takes entries in a typed array", () => {
  const entries = Uint8Array.from(gameWith({ 2: 5 }).entries) as unknown as number[];
  expect(engine.check({ puzzle: PUZZLE, entries })).toEqual({
    status: "mistakes",
    mistakes: [{ cell: 2, digit: 5, kind: "clash", clashesWith: [0] }],
  });
});

test("hint, moves and steps start from the position's candidates", () => {
  const game = { puzzle: PUZZLE, eliminated: [{ cell: 2, digit: 1 }] };
  for (const advice of [engine.hint(game), engine.moves(game), engine.steps(game, "hidden-single")]) {
    expect(advice.candidates.slice(1, 3)).toEqual([[], [2, 4]]);
    const placement = advice.steps[0]?.placements[0];
    expect(SOLUTION[placement?.cell ?? -1]).toBe(String(placement?.digit));
  }
});

test("the TechniqueId type and the engine have the same techniques", () => {
  expect(engine.techniques().map(({ id }) => id)).toEqual(Object.keys(TECHNIQUES));
});

test("generate draws a fresh seed unless it is given one", () => {
  expect(engine.generate().puzzle).not.toBe(engine.generate({ seed: undefined }).puzzle);
  expect(engine.generate({ seed: 1 })).toEqual(engine.generate({ seed: 1 }));
});

test("a long search reports its seconds, and can be stopped", () => {
  const reports: number[] = [];
  const onProgress = (seconds: number) => {
    if (reports.push(seconds) === 3) throw new RangeError("stop");
  };
  expect(() => engine.solve(Array(4096).fill(0).join(","), { onProgress })).toThrow(RangeError);
  expect(reports).toEqual(reports.toSorted((one, other) => one - other));
  expect(reports).toHaveLength(3);
});

test("a board offers only the levels that it can reach", () => {
  expect(engine.levels({ box: [2, 2] })).toEqual(["beginner"]);
  expect(engine.levels({ box: [1, 7] })).toEqual(["easy", "medium", "hard", "expert"]);
  expect(engine.levels()).toHaveLength(6);
});

test("an error thrown by onProgress stops the generator and reaches the caller", () => {
  const shares: number[] = [];
  const onProgress = (spent: number) => {
    shares.push(spent);
    throw new RangeError("cancelled");
  };
  expect(() => engine.generate({ box: [4, 4], level: "hard", seed: 1, onProgress })).toThrow(RangeError);
  expect(shares).toHaveLength(1);
  expect(shares[0]).toBeLessThan(1);
});

const cycle: Record<string, unknown> = { puzzle: PUZZLE };
cycle.self = cycle;

test.each<[string, () => unknown]>([
  ["there is no puzzle", () => engine.read("")],
  ["more than one puzzle", () => engine.read(`${PUZZLE}\n${PUZZLE}`)],
  ["column 2: this character", () => engine.read(`5🙂${PUZZLE}`)],
  ["bad JSON", () => engine.read("{oops}")],
  ["the text must be a string", () => engine.read(7 as never)],
  ["a game must be an object", () => engine.solve(undefined as never)],
  ["nested too deeply", () => engine.solve(cycle as never)],
  ["too long", () => engine.check({ puzzle: PUZZLE, entries: Array(2 ** 31) })],
  ["each of entries", () => engine.check(gameWith({ 2: Number.NaN }))],
  ["the options must be an object", () => engine.hint(PUZZLE, 1 as never)],
  ["timeoutSeconds", () => engine.solve(PUZZLE, { timeoutSeconds: -1 })],
  ["unknown technique", () => engine.steps(PUZZLE, "luck" as never)],
  ["seed must be", () => engine.generate({ seed: 1n as never })],
  ["not 81", () => engine.generate({ box: [9, 9] })],
])("bad input throws a PencilmarkError that says '%s', and the engine goes on", (cause, call) => {
  expect(call).toThrow(PencilmarkError);
  expect(call).toThrow(cause);
  expect(engine.solve(PUZZLE).solution).toBe(SOLUTION);
});
