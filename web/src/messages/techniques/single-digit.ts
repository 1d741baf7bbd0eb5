// Fish, patterns of strong links, colouring and overlay.
import type { GroupRole } from "pencilmark";
import { cellsOf } from "../../game/puzzle";
import type { Pattern } from "../../teach/pattern";
import { capitalised, list, number, plural, type Words } from "../words";

export function fish(p: Pattern, w: Words): string {
  const digit = w.digit(p.digit);
  const covers = w.houses(p.houses("cover"));
  const fins = p.cells("fin");
  const need = `${capitalised(w.houses(p.houses("base")))} each need their ${digit}, and have room for it only in ${covers}`;
  const usedUp = `those ${number(p.houses("base").length)} ${digit}s are all that ${covers} can hold`;
  if (fins.length === 0) return `${need}. So ${usedUp}.`;
  const targets = p.step.eliminations.map(({ cell }) => cell);
  return (
    `${need}, or in the ${plural(fins, "fin", "fins")} at ${w.cells(fins)}. If ${plural(fins, "the fin is not", "no fin is")} ` +
    `${digit}, ${usedUp}. If ${plural(fins, "it", "one")} is, it sees ${w.cells(targets)}.`
  );
}

export const sashimiFish = (p: Pattern, w: Words) => `One corner is missing, which does no harm. ${fish(p, w)}`;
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
      .map(({ from, to, house }, index) => {
        const subject = index === 0 ? `${capitalised(within(house))} has room for ${digit}` : within(house);
        return `${subject} only in ${w.place(from)} or ${w.place(to)}`;
      });
    const joints = links
      .filter(({ strong }) => !strong)
      .map(({ from, to, house }) => `${w.place(from)} and ${w.place(to)} ${joint} ${within(house)}`);
    const ends = [links[0]?.from, links.at(-1)?.to].flatMap((node) => (node ? [w.place(node)] : []));
    const result = p.isLoop
      ? `Around the circle, each of those houses must then have its ${digit} in the pattern.`
      : `That puts ${digit} in ${list(ends, "or")}, and a cell that sees both cannot have it.`;
    return `${pairs.join("; ")}. But ${joints.join(", and ")}, where ${digit} can stand only once. ${result}`;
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
  const bases = p.houses("base");
  const houses = bases.length > 0 ? `each of ${w.houses(bases)}` : "every house";
  const never = p.step.eliminations.map(({ cell }) => cell);
  const always = p.step.placements.map(({ cell }) => cell);
  return [
    `Try every way of giving ${houses} one ${digit}, with no two seeing each other.`,
    never.length > 0 && `None of them leaves room for ${digit} in ${w.cells(never, "or")}.`,
    always.length > 0 && `All of them use ${w.cells(always)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
