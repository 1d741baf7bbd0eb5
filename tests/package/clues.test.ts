import { type Clue, createEngine, type Game } from "pencilmark";
import { expect, test } from "vitest";

const engine = await createEngine();

const SOLUTION = "1234341221434321";
const cage = (sum: number, ...cells: number[]): Clue => ({ kind: "cage", cells, sum });
const KILLER: Game = {
  puzzle: "1...........43..",
  clues: [cage(5, 1, 2), cage(9, 3, 7, 11), cage(5, 4, 8), cage(5, 5, 6), cage(5, 9, 10), cage(3, 14, 15)],
};

test("a killer is solved, and keeps its clues through JSON", () => {
  const again = engine.read(engine.convert(KILLER, "json"));
  expect(again.clues).toEqual(KILLER.clues);
  expect(engine.solve(again)).toMatchObject({ status: "unique", solution: SOLUTION });
});

test("the engine fills in what a page needs to draw a clue", () => {
  const clues: Clue[] = [
    { kind: "rising-diagonal" },
    { kind: "whisper", cells: [0, 1] },
    { kind: "little-killer", cells: [4, 1], sum: 5 },
  ];
  const read = engine.read(JSON.stringify({ puzzle: ".".repeat(16), clues }));
  expect(read.clues).toMatchObject([{ houses: [12] }, { value: 2 }, { direction: "up-right" }]);
  expect(read.houses[12]).toEqual([3, 6, 9, 12]);
});

test("a broken cage is named, and a cage's combinations follow the entries", () => {
  const game = { ...KILLER, entries: Array.from({ length: 16 }, (_, cell) => (cell === 14 ? 4 : 0)) };
  const broken = [{ clue: 5, kind: "cage", fault: "unreachable", cells: [14] }];
  expect(engine.brokenClues(game)).toEqual(broken);
  expect(engine.check(game)).toMatchObject({ status: "mistakes", brokenClues: broken });
  expect(engine.cageCombinations(KILLER, 0)).toEqual({ remaining: [[2, 3]], ruledOut: [[1, 4]] });
});

test("what would drop a clue refuses, with the clue's kind", () => {
  for (const drop of [
    () => engine.convert(KILLER, "line"),
    () => engine.canon(KILLER),
    () => engine.reshuffle(KILLER),
  ]) {
    expect(drop).toThrow(
      expect.objectContaining({ code: "clue-not-honoured", message: expect.stringContaining("cage") }),
    );
  }
});
