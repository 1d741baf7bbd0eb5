// Wings, and the patterns made of almost locked sets.
import type { Pattern } from "../../teach/pattern";
import { capitalised, list, number, setLetter, type Words } from "../words";

function pincerCases(p: Pattern, w: Words): string[] {
  return p.groups("pincer").map(({ cells, digits }) => {
    const shared = digits.filter((digit) => digit !== p.digit);
    return `if it is ${w.digits(shared, "or")}, ${w.cells(cells)} must be ${w.digit(p.digit)}`;
  });
}

function pivotChoices(p: Pattern, w: Words): string {
  return `The pivot ${w.cells(p.cells("pivot"))} is ${w.digits(p.digitsOf("pivot"), "or")}.`;
}

export function xyWing(p: Pattern, w: Words): string {
  const result = `Either way one pincer is ${w.digit(p.digit)}, so a cell that sees both is not.`;
  return `${pivotChoices(p, w)} ${capitalised(pincerCases(p, w).join("; "))}. ${result}`;
}

export function xyzWing(p: Pattern, w: Words): string {
  const digit = w.digit(p.digit);
  const result = `So one of the three is ${digit}, and a cell that sees them all is not.`;
  return `${pivotChoices(p, w)} ${capitalised(pincerCases(p, w).join("; "))}; or it is ${digit} itself. ${result}`;
}

export function wWing(p: Pattern, w: Words): string {
  const digit = w.digit(p.digit);
  const linking = w.digits(p.step.digits.slice(1));
  return (
    `${w.cells(p.cells("pincer"))} can each only be ${w.digits(p.step.digits, "or")}. If both were ${linking}, ` +
    `${w.houses(p.houses("base"))} would have no place left for ${linking}. So one of them is ${digit}, ` +
    "and a cell that sees both is not."
  );
}

function introduceSets(p: Pattern, w: Words): string {
  const sets = p.groups("set").map(({ cells }, index) => `${setLetter(index)} (${w.cells(cells)})`);
  return `Sets ${list(sets)} each have one digit more than they have cells, so each can do without only one.`;
}

export function linkedSets(p: Pattern, w: Words): string {
  const strong = p.step.links.filter((link) => link.strong);
  const losses = strong.map((link, index) => {
    const set = setLetter(p.setOfLink(link));
    const [lost, held] = [w.digit(link.from.digit), w.digit(link.to.digit)];
    return index === 0 ? `If ${set} has no ${lost}, it holds ${held}` : `then ${set} has no ${lost}, and holds ${held}`;
  });
  const ends = [strong[0], strong.at(-1)].flatMap((link) => (link ? [setLetter(p.setOfLink(link))] : []));
  const digits = w.digits(p.step.digits, "and");
  const result = p.isLoop
    ? "This runs in a circle, so each linking digit is in one set or the next, and every other digit stays in its set."
    : `So ${list(ends, "or")} holds ${digits}, and a cell that sees every ${digits} in both cannot.`;
  return `${introduceSets(p, w)} ${losses.join("; ")}. ${result}`;
}

export function largeWing(p: Pattern, w: Words): string {
  const cells = number(new Set(p.cells("set")).size);
  return `These ${cells} cells have only ${w.digits(p.digitsOf("set"))}. ${linkedSets(p, w)}`;
}

export function deathBlossom(p: Pattern, w: Words): string {
  const losses = p.step.links.map(({ to }) => `${w.digit(to.digit)} from ${setLetter(p.setOfNode(to))}`);
  const digit = w.digit(p.digit);
  return (
    `${introduceSets(p, w)} The stem ${w.cells(p.cells("pivot"))} must take ${list(losses, "or")}, ` +
    `and that set then holds ${digit}. A cell that sees every ${digit} in the sets cannot.`
  );
}

export function sueDeCoq(p: Pattern, w: Words): string {
  const houses = p.houses("cover");
  const helpers = p.groups("set").map(({ cells, digits }, index) => {
    const house = w.houses(houses.slice(index, index + 1));
    return `set ${setLetter(index)} (${w.cells(cells)}) for ${w.digits(digits)} in ${house}`;
  });
  return (
    `${w.cells(p.cells("pivot"))} can only hold ${w.digits(p.digitsOf("pivot"))}. They compete with ` +
    `${helpers.join(", and with ")}. There are just enough digits to fill all these cells, ` +
    "so none is left over for the rest of its house."
  );
}

export function alignedExclusion(p: Pattern, w: Words): string {
  const withChoices = (cell: number) => `${w.cell(cell)} (${w.digits(p.candidatesOf(cell), "or")})`;
  const doomed = p.step.eliminations.map(({ cell, digit }) => `${w.digit(digit)} in ${w.cell(cell)}`);
  return (
    `Try every way of filling ${list(p.cells("pivot").map(withChoices))} together. Each way with ` +
    `${list(doomed, "or")} either repeats a digit in a house, or uses up all the candidates of ` +
    `${list(p.cells("pincer").map(withChoices), "or")}, which see them all.`
  );
}
