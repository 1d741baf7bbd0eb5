import { expect, test } from "vitest";
import { linkIn, linkOf, parseLink } from "../../web/src/game/link";
import { toPuzzle } from "../../web/src/game/puzzle";
import { boardOptions, KINDS, kindOf } from "../../web/src/game/variants";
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
  expect(() => parseLink("puzzle=1&box=wide")).toThrow(/box shape "wide"/);
  expect(() => parseLink("puzzle=1&variant=killer")).toThrow(/variant "killer"/);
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
  expect(() => parseLink("puzzle=1&variant=jigsaw")).toThrow(/needs its regions/);
  expect(() => parseLink("puzzle=1&variant=jigsaw&regions=1112")).toThrow(/needs its regions/);
});
