// Forcing chains: the whole, and inference by inference.
import type { Branch, Inference, Premise } from "pencilmark";
import type { Pattern } from "../../teach/pattern";
import { capitalised, list, number, type Words } from "../words";
import { nameOf } from "./names";

export const whyNot = "See why";

const said = (w: Words, inference: Inference) => w.claim(inference, inference.holds);

export function branchLabel(w: Words, { inferences: [assumption] }: Branch): string {
  return assumption ? `If ${said(w, assumption)}` : "";
}

/** `manner` says what this kind of chain may use. */
export function forcing(manner: (p: Pattern, w: Words) => string) {
  return (p: Pattern, w: Words): string => {
    const { branches } = p.step;
    const assumptions = branches.flatMap(({ inferences }) => inferences.slice(0, 1));
    const [first] = assumptions;
    const last = branches[0]?.inferences.at(-1);
    if (!first || !last) return "";
    if (branches.length === 1) {
      const clash = `${w.cell(last.cell)} would have to be ${w.digit(last.digit)} and not ${w.digit(last.digit)}`;
      return `Suppose ${said(w, first)}, and ${manner(p, w)}. In the end ${clash}, so the supposition is false.`;
    }
    const result = branches.find(({ contradiction }) => !contradiction)?.inferences.at(-1) ?? last;
    return `${cases(p, w, first, assumptions)} Suppose each in turn, and ${manner(p, w)}. Every time, ${said(w, result)}.`;
  };
}

function cases(p: Pattern, w: Words, first: Inference, assumptions: Inference[]): string {
  if (assumptions.some(({ holds }) => !holds)) return `Either ${w.claim(first)} or it is not.`;
  const cells = assumptions.map(({ cell }) => cell);
  const digits = assumptions.map(({ digit }) => digit);
  return new Set(cells).size === 1
    ? `${w.cell(first.cell)} can only be ${w.digits(digits, "or")}.`
    : w.room(p.houses("base"), [first.digit], cells);
}

export const manners = {
  oneDigit: (p: Pattern, w: Words) => `follow where the other ${w.digit(p.target.digit)}s must go`,
  chain: () => "follow the chain",
  net: () => "follow all that it forces",
  patterns: () => "follow all that it forces, simple patterns included",
  nested: () => "follow all that it forces, testing further suppositions on the way",
};

/** `causes` are the inferences that this one follows from. */
export function inferenceSentence(w: Words, inference: Inference, causes: Inference[]): string {
  const { cell, digit, house, technique, premises = [] } = inference;
  const effect = said(w, inference);
  const because = list(causes.map((cause) => said(w, cause)));
  const where = house === undefined ? "a house" : w.house(house);
  // What stands in the position itself follows from no earlier inference.
  if (causes.length === 0 && (inference.reason === "last-in-cell" || inference.reason === "last-in-house")) {
    return `As it stands, ${effect}: ${house === undefined ? "it has no other candidate" : `${where} has no other place for it`}.`;
  }
  switch (inference.reason) {
    case "assumption":
      return `Suppose ${effect}.`;
    case "same-cell":
      return `As ${because}, it is not ${w.digit(digit)}.`;
    case "same-house":
      return `As ${because}, ${effect}: they share ${where}.`;
    case "last-in-cell":
      return `${w.cell(cell)} has lost ${w.digits(causes.map((cause) => cause.digit))}, so it is ${w.digit(digit)}, its last candidate.`;
    case "last-in-house":
      return `${capitalised(where)} can no longer have ${w.digit(digit)} in ${w.cells(
        causes.map((cause) => cause.cell),
        "or",
      )}, so ${effect}: no other place is left.`;
    case "pattern": {
      const start = causes.length > 0 ? `Taking ${w.removals(causes)} leaves` : "There is";
      return `${start} a pattern ${premisePlaces(w, premises)}${technique ? `: ${nameOf(technique)}` : ""}. So ${effect}.`;
    }
    case "refuted":
      return `Now ${effect}: in this position, supposing otherwise ends in a contradiction.`;
  }
}

function premisePlaces(w: Words, premises: Premise[]): string {
  const cells = premises.flatMap((premise) => ("cell" in premise ? [premise.cell] : []));
  const inHouses = premises.flatMap((premise) => ("house" in premise ? [premise] : []));
  if (inHouses.length === 0) return `in ${w.cells(cells)}`;
  return `on ${w.digits(inHouses.map(({ digit }) => digit))} in ${w.houses(inHouses.map(({ house }) => house))}`;
}

/** Follows the sentence of a branch's last inference. */
export function branchEnd(w: Words, branch: Branch, others: number): string {
  const [assumption] = branch.inferences;
  const last = branch.inferences.at(-1);
  if (!assumption || !last) return "";
  if (branch.contradiction) {
    return `But earlier, ${w.claim(last, !last.holds)}. This contradiction shows that ${w.claim(assumption, !assumption.holds)}.`;
  }
  return others === 1 ? "The other case ends here too." : `The other ${number(others)} cases end here too.`;
}
