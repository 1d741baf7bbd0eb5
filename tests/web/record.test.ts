import fc from "fast-check";
import { expect, test } from "vitest";
import { apply, newGame, shownDigits } from "../../web/src/game/game";
import { decode, encode, type SavedGame, VERSION } from "../../web/src/storage/record";
import { runsOfMoves, SEEDED } from "./arbitrary";
import version1 from "./fixtures/save-v1.json";
import { classic } from "./puzzles";

function readable(record: unknown): SavedGame {
  const saved = decode(record);
  if (typeof saved === "string") throw new Error(`The record is ${saved}`);
  return saved;
}

test("any game reads back as it was saved, history included", () => {
  fc.assert(
    fc.property(runsOfMoves(classic), (moves) => {
      const saved = { game: moves.reduce(apply, newGame(classic)), elapsedMs: 5, startedAt: 6, savedAt: 7 };
      expect(decode(JSON.parse(JSON.stringify(encode(saved))))).toEqual(saved);
    }),
    SEEDED,
  );
});

// The fixture is a promise to players: it is never edited, and every later release must pass this test.
test("a save of version 1 opens, with its entries, notes, time and history", () => {
  const { game, elapsedMs } = readable(version1);
  expect(elapsedMs).toBe(83_250);
  expect(shownDigits(game).join("")).toBe("3401003443002040");
  expect(game.cells[4]).toMatchObject({ entry: 0, notes: [1], ruledOut: [2] });
  expect(game.cells[5]).toMatchObject({ centre: [1, 2], tints: [{ digit: 2, colour: 5 }] });
  expect([game.cells[1]?.colour, game.hints, game.puzzle.daily]).toEqual([3, 2, "2026-12-20"]);
  expect(apply(game, { type: "undo" }).cells[4]?.ruledOut).toEqual([]);
  expect(apply(game, { type: "redo" }).cells[4]?.entry).toBe(1);
});

test("this release writes the format of its fixture", () => {
  expect(encode(readable(version1))).toEqual(version1);
});

test("a record of a later version is told from a damaged one", () => {
  expect(decode({ version: VERSION + 1, anything: true })).toBe("newer");
});

test.each<[string, unknown]>([
  ["nothing", undefined],
  ["a torn text", '{"version":1,"li'],
  ["no history", { ...version1, undo: undefined }],
  ["a cell off the board", { ...version1, cells: [{ cell: 99, entry: 1 }] }],
  ["a digit beyond the board", { ...version1, cells: [{ cell: version1.puzzle.givens.indexOf(0), notes: [5] }] }],
  [
    "a history that touches a given",
    { ...version1, undo: [[{ cell: version1.puzzle.givens.findIndex(Boolean), entry: 1 }]] },
  ],
  ["too few givens", { ...version1, puzzle: { ...version1.puzzle, givens: [1] } }],
])("a record with %s is damaged", (_, record) => {
  expect(decode(record)).toBe("damaged");
});
