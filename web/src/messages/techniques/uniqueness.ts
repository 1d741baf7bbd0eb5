// Patterns that would give the puzzle a second solution.
import type { Pattern } from "../../teach/pattern";
import { capitalised, list, type Words } from "../words";

type Sentence = (p: Pattern, w: Words) => string;

const pairOf = (p: Pattern) => [...new Set(p.step.deadlyPattern.flatMap(({ digits }) => digits))];
const cellsOfPattern = (p: Pattern) => p.step.deadlyPattern.map(({ cell }) => cell);

/** The threat of a rectangle or loop, then the way out. */
export function swapping(wayOut: Sentence): Sentence {
  return (p, w) =>
    `If ${w.cells(cellsOfPattern(p))} held only ${w.digits(pairOf(p))}, the two digits could swap, ` +
    `and the puzzle would have two solutions. ${wayOut(p, w)}`;
}

/** The threat of a bivalue universal grave, then the way out. */
export function grave(wayOut: Sentence): Sentence {
  return (p, w) => {
    const extras = p.groups("roof").map(({ cells, digits }) => `${w.digits(digits)} in ${w.cells(cells)}`);
    return (
      `Without the extra ${list(extras)}, every open cell would have two candidates, and every digit two places ` +
      `in each house. Such a board never has just one solution. ${wayOut(p, w)}`
    );
  };
}

export const oneWayOut: Sentence = (p, w) =>
  `Only ${w.cells(p.cells("roof"))} can prevent that, by being ${w.digits(p.digitsOf("roof"), "or")}.`;

export const lastExtra: Sentence = (p, w) =>
  `So ${w.cells(p.cells("roof"))} must be ${w.digits(p.digitsOf("roof"), "or")}.`;

export const sharedExtra: Sentence = (p, w) => {
  const roof = p.cells("roof");
  const extra = w.digits(p.digitsOf("roof"), "or");
  const all = roof.length === 2 ? "both" : "them all";
  return `So ${w.cells(roof, "or")} must be ${extra}, and a cell that sees ${all} is not.`;
};

export const extrasInSubset: Sentence = (p, w) =>
  `So ${w.cells(p.cells("roof"), "or")} must be ${w.digits(p.digitsOf("roof"), "or")}. With ` +
  `${w.cells(p.cells("subset"))}, that uses up ${w.digits(p.digitsOf("subset"))} in ${w.houses(p.houses("cover"))}.`;

export const tiedDigit: Sentence = (p, w) =>
  `${w.room(p.houses("base"), [p.digit], p.cells("roof"))} ` +
  `One of them is ${w.digit(p.digit)}, so the other must take an extra digit.`;

const confinedToCorners: Sentence = (p, w) =>
  `${capitalised(w.houses(p.houses("base")))} have room for ${w.digit(p.digit)} only in these corners.`;

export const crossedDigit: Sentence = (p, w) => {
  const cells = p.step.eliminations.map(({ cell }) => cell);
  return `${confinedToCorners(p, w)} Putting it in ${w.cells(cells, "or")} would force exactly that pattern.`;
};

export const hiddenCorner: Sentence = (p, w) =>
  `${confinedToCorners(p, w)} If ${w.claim(p.target)}, both corners next to it must be ${w.digit(p.digit)}, ` +
  `and the far one ${w.digit(p.target.digit)}: exactly that pattern.`;

export const avoidable: Sentence = (p, w) => {
  const filled = cellsOfPattern(p).filter((cell) => p.digits[cell]);
  const open = cellsOfPattern(p).filter((cell) => !p.digits[cell]);
  const wayOut = open.length === 1 ? `So ${w.cells(open)} must not complete the pattern.` : sharedExtra(p, w);
  return `The digits in ${w.cells(filled)} count, as they are not givens. ${wayOut}`;
};
