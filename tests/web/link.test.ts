import fc from "fast-check";
import { expect, test } from "vitest";
import { apply, newGame } from "../../web/src/game/game";
import { linkIn, linkOf, parseLink } from "../../web/src/game/link";
import { positionIn, positionLinkOf } from "../../web/src/game/position";
import { Problem } from "../../web/src/game/problem";
import { toPuzzle } from "../../web/src/game/puzzle";
import { boardOptions, KINDS, kindOf } from "../../web/src/game/variants";
import { runsOfMoves, SEEDED } from "./arbitrary";
import { classic, engine, small } from "./puzzles";

test("the usual board's link is its line alone", () => {
  expect(linkOf(classic)).toBe(`puzzle=${classic.line}`);
});

test("a link reads back to the same puzzle and shape", () => {
  const { text, options } = parseLink(linkOf(small));
  expect(engine.read(text, options)).toMatchObject({ givens: small.givens, box: [2, 3], houses: small.houses });
});

test("a link is found at the end of an address, and not in a comment", () => {
  expect(linkIn("https://example.org/play/#puzzle=1.2&box=2x2\n")).toBe("puzzle=1.2&box=2x2");
  expect(linkIn("# my puzzle=fun\n1.2")).toBeUndefined();
});

test("a shape that makes no sense is refused by name", () => {
  expect(() => parseLink("puzzle=1&box=wide")).toThrow(new Problem("badBox", { box: "wide" }));
  expect(() => parseLink("puzzle=1&variant=killer")).toThrow(
    expect.objectContaining({ id: "badVariant", args: expect.objectContaining({ variant: "killer" }) }),
  );
});

test.each(KINDS)("the link of a %s board carries its houses", (kind) => {
  const puzzle = toPuzzle(engine.generate({ ...boardOptions({ kind, size: 9 }), level: "easy", seed: 1 }));
  const { text, options } = parseLink(linkOf(puzzle));
  const read = toPuzzle(engine.read(text, options));
  expect(read).toMatchObject({ givens: puzzle.givens, houses: puzzle.houses });
  expect(kindOf(read)).toBe(kind);
});

test("houses that no variant describes are listed in the link", () => {
  const houses = [...small.houses, [0, 7, 14, 21, 28, 35]];
  const { text } = parseLink(linkOf({ ...small, houses }));
  expect(engine.read(text).houses).toEqual(houses);
});

test("a jigsaw without sound regions is refused", () => {
  expect(() => parseLink("puzzle=1&variant=jigsaw")).toThrow(new Problem("badRegions"));
  expect(() => parseLink("puzzle=1&variant=jigsaw&regions=1112")).toThrow(new Problem("badRegions"));
});

test("any position reads back from its link", () => {
  fc.assert(
    fc.property(runsOfMoves(small), (moves) => {
      const game = moves.reduce(apply, newGame(small));
      expect(positionIn(positionLinkOf(game), small) ?? newGame(small).cells).toEqual(game.cells);
    }),
    SEEDED,
  );
});

test.each(["99e1", "0e7", "0n1..2", "0t1", "0p9", "<b>"])("a position with the part %s is refused by name", (part) => {
  expect(() => positionIn(`puzzle=1&position=${part}`, small)).toThrow(new Problem("badPosition", { part }));
});
