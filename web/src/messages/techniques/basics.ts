// Singles, locked candidates and subsets.
import { digitsOf, sharedHouses } from "../../game/puzzle";
import type { Pattern } from "../../teach/pattern";
import { capitalised, list, number, plural, type Words } from "../words";

export function fullHouse(p: Pattern, w: Words): string {
  const house = w.houses(p.houses("base"));
  return `${w.cell(p.target.cell)} is the last empty cell of ${house}, and ${w.digit(p.digit)} is the one digit missing there.`;
}

export function hiddenSingle(p: Pattern, w: Words): string {
  const digit = w.digit(p.digit);
  const blockers = p.cells("blocker");
  const others = p
    .houses("base")
    .flatMap((house) => p.emptyCellsOf(house))
    .filter((cell) => cell !== p.target.cell);
  const struck = others.filter((cell) => p.seenFrom(cell, blockers).length === 0);
  const needs = `${capitalised(w.houses(p.houses("base")))} still needs its ${digit}.`;
  const earlier = `${digit} was ruled out of ${w.cells(struck)} earlier`;
  const left = `Only ${w.cell(p.target.cell)} is left.`;
  if (blockers.length === 0)
    return struck.length > 0
      ? `${needs} Earlier, ${digit} was ruled out of ${w.cells(struck)}. ${left}`
      : `${needs} ${left}`;
  const blocks = `The ${digit}${plural(blockers, "", "s")} in ${w.cells(blockers)} ${plural(blockers, "rules", "rule")} out`;
  return struck.length > 0
    ? `${needs} ${blocks} the cells that ${plural(blockers, "it sees", "they see")}, and ${earlier}. ${left}`
    : `${needs} ${blocks} every empty cell there but ${w.cell(p.target.cell)}.`;
}

export function nakedSingle(p: Pattern, w: Words): string {
  const { cell, digit } = p.target;
  const seen = p.cells("blocker").map((blocker) => p.digits[blocker] ?? 0);
  const struck = digitsOf(p.layout).filter((other) => other !== digit && !seen.includes(other));
  const kinds = new Set(sharedHouses(p.layout, [cell]).map((house) => w.kindOf(house)));
  const inHouses = ` in its ${list([...kinds], "or")}`;
  const reasons = [
    ...(seen.length > 0 ? [`already sees ${w.digits(seen)}${inHouses}`] : []),
    ...(struck.length > 0 ? [`lost ${w.digits(struck)} earlier`] : []),
  ];
  return `${w.cell(cell)} ${reasons.join(", and ")}. Only ${w.digit(digit)} is left for it.`;
}

function confined(p: Pattern, w: Words): string {
  return w.room(p.houses("base"), [p.digit], p.cells("body"));
}

export function pointing(p: Pattern, w: Words): string {
  const cover = w.houses(p.houses("cover"));
  return `${confined(p, w)} These all lie along ${cover}, so the rest of ${cover} cannot have ${w.digit(p.digit)}.`;
}

export function claiming(p: Pattern, w: Words): string {
  const cover = w.houses(p.houses("cover"));
  return `${confined(p, w)} These all lie inside ${cover}, so the rest of ${cover} cannot have ${w.digit(p.digit)}.`;
}

export function leavesOnePlace(p: Pattern, w: Words): string {
  const houses = p.houses("target").length > 0 ? p.houses("target") : p.houses("base");
  return `That leaves ${w.cell(p.target.cell)} as the only place for ${w.digit(p.target.digit)} in ${w.houses(houses)}.`;
}

export function nakedSubset(p: Pattern, w: Words): string {
  const cells = p.cells("subset");
  return (
    `${w.cells(cells)} can only hold ${w.digits(p.step.digits)}. ${capitalised(number(cells.length))} cells use up ` +
    `${number(cells.length)} digits, which leaves none of them for the rest of ${w.houses(p.houses("cover"))}.`
  );
}

export function hiddenSubset(p: Pattern, w: Words): string {
  const cells = p.cells("subset");
  return (
    `${w.room(p.houses("base"), p.step.digits, cells)} ` +
    `${capitalised(number(cells.length))} digits fill ${number(cells.length)} cells, so nothing else fits there.`
  );
}
