import { expect, test } from "vitest";
import { linkIn, linkOf, parseLink } from "../../web/src/game/link";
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
