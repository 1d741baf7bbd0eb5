// Fish, patterns of strong links, colouring and overlay.
import type { GroupRole } from "pencilmark";
import { cellsOf } from "../../game/puzzle";
import type { Pattern } from "../../teach/pattern";
import { capitalised, list, number, plural, type Words } from "../words";

export function fish(p: Pattern, w: Words): string {
  const digit = w.digit(p.digit);
  const bases = w.houses(p.houses("base"));
  const covers = w.houses(p.houses("cover"));
  const fins = p.cells("fin");
  const usedUp = `those ${number(p.houses("base").length)} ${digit}s leave none for any other cell of ${covers}`;
  if (fins.length === 0) {
    return `${capitalised(bases)} each need their ${digit}, and every place for it there lies in ${covers}. So ${usedUp}.`;
  }
  const fin = plural(fins, "the fin", "a fin");
  return (
    `${capitalised(bases)} each need their ${digit}. Apart from the ${plural(fins, "fin", "fins")} in ${w.cells(fins)}, ` +
    `every place for it there lies in ${covers}. So either ${fin} is ${digit}, or ${usedUp}. ` +
    `A cell that loses ${digit} both ways cannot hold it.`
  );
}

export const sashimiFish = (p: Pattern, w: Words) => `${fish(p, w)} The missing corner changes nothing.`;
export const frankenFish = (p: Pattern, w: Words) => `A box serves as a line here. ${fish(p, w)}`;
export const mutantFish = (p: Pattern, w: Words) => `Any houses can make a fish. ${fish(p, w)}`;

/** Strong links on one digit, end to end. `joint` says how two ends meet. */
export function strongLinks(joint: string) {
  return (p: Pattern, w: Words): string => {
    const { links } = p.step;
    const digit = w.digit(p.digit);
    const within = (house?: number) => (house === undefined ? "one house" : w.house(house));
    const pairs = links
      .filter(({ strong }) => strong)
      .map(({ from, to, house }) => `${within(house)} has it in ${w.place(from)} or ${w.place(to)}`);
    const joints = links
      .filter(({ strong }) => !strong)
      .map(({ from, to, house }) => `${w.place(from)} and ${w.place(to)} ${joint} ${within(house)}`);
    const ends = [links[0]?.from, links.at(-1)?.to].flatMap((node) => (node ? [w.place(node)] : []));
    const result = p.isLoop
      ? `Around the circle, each of those houses must then have its ${digit} in the pattern.`
      : `So ${list(ends, "or")} is ${digit}, and a cell that sees both is not.`;
    return `Follow ${digit}: ${pairs.join("; ")}. But ${list(joints)}, where only one can be ${digit}. ${result}`;
  };
}

const SHAPES = { "color-a": "circle", "color-b": "square", "color-c": "diamond", "color-d": "ring" } as const;
type Color = keyof typeof SHAPES;

function colorOfTargets(p: Pattern): Color | undefined {
  const isRemoved = (cell: number) => p.step.eliminations.some((removed) => removed.cell === cell);
  return (Object.keys(SHAPES) as Color[]).find((color) => p.cells(color).length > 0 && p.cells(color).every(isRemoved));
}

function seenShape(p: Pattern, w: Words, color: Color & GroupRole): string {
  return `the ${SHAPES[color]} in ${w.cells(p.seenFrom(p.target.cell, p.cells(color)).slice(0, 1))}`;
}

export function simpleColoring(p: Pattern, w: Words): string {
  const digit = w.digit(p.digit);
  const camps = `Each line joins the only two places for ${digit} in a house, so either all the circles are ${digit} or all the squares are.`;
  const [house] = p.houses("cover");
  const color = colorOfTargets(p);
  if (house === undefined || !color) {
    return `${camps} ${w.cell(p.target.cell)} sees both ${seenShape(p, w, "color-a")} and ${seenShape(p, w, "color-b")}.`;
  }
  const twins = p.cells(color).filter((cell) => cellsOf(p.layout, house).includes(cell));
  return `${camps} The ${SHAPES[color]}s in ${w.cells(twins)} share ${w.house(house)}, so it cannot be the ${SHAPES[color]}s.`;
}

export function multiColoring(p: Pattern, w: Words): string {
  const digit = w.digit(p.digit);
  const camps = `Either all the circles are ${digit} or all the squares are; the same goes for diamonds and rings.`;
  const color = colorOfTargets(p);
  if (color) {
    const others = color === "color-a" || color === "color-b" ? "a diamond and a ring" : "a circle and a square";
    return `${camps} The ${SHAPES[color]}s, in ${w.cells(p.cells(color))}, see both ${others}, so they cannot be ${digit}.`;
  }
  return (
    `${camps} A circle sees a diamond, so the squares or the rings must be ${digit}. ` +
    `${w.cell(p.target.cell)} sees both ${seenShape(p, w, "color-b")} and ${seenShape(p, w, "color-d")}.`
  );
}

export function patternOverlay(p: Pattern, w: Words): string {
  const digit = w.digit(p.digit);
  const never = p.step.eliminations.map(({ cell }) => cell);
  const always = p.step.placements.map(({ cell }) => cell);
  return [
    `Try every way of giving ${w.houses(p.houses("base"))} one ${digit} each, with no two seeing each other.`,
    never.length > 0 && `None of them leaves room for ${digit} in ${w.cells(never, "or")}.`,
    always.length > 0 && `All of them use ${w.cells(always)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
