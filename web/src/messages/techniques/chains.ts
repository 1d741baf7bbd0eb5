// Chains: the whole, and link by link.
import type { Link } from "pencilmark";
import { type Pattern, sameNode } from "../../teach/pattern";
import { number, setLetter, type Words } from "../words";

export const linkByLink = "Link by link";

/** What the two ends of a chain, or the weak links of a loop, come to. */
export function chainResult(p: Pattern, w: Words): string {
  const start = p.step.links[0]?.from;
  const end = p.step.links.at(-1)?.to;
  if (!start || !end) return "";
  if (p.isLoop) {
    return "The loop closes, so one end of each dashed link is true. A candidate that conflicts with both ends is false.";
  }
  if (sameNode(start, end)) return `Supposing otherwise defeats itself, so ${w.claim(start)}.`;
  const isPlain = start.digit === end.digit && start.cells.length + end.cells.length === 2;
  return isPlain
    ? `So ${w.place(start)} or ${w.place(end)} is ${w.digit(start.digit)}, and a cell that sees both is not.`
    : `So either ${w.claim(start)}, or ${w.claim(end)}. A candidate that conflicts with both is false.`;
}

/** `route` says what the chain runs through. */
export function chain(route: (p: Pattern, w: Words) => string) {
  return (p: Pattern, w: Words): string => {
    const { links } = p.step;
    const start = links[0]?.from;
    const end = links.findLast(({ strong }) => strong)?.to;
    if (!start || !end) return "";
    const run = `If ${w.claim(start, false)}, ${number(links.length - (p.isLoop ? 1 : 0))} links ${route(p, w)} show that ${w.claim(end)}.`;
    return `${run} ${chainResult(p, w)}`;
  };
}

export function remotePair(p: Pattern, w: Words): string {
  const cells = [...new Set(p.step.links.flatMap(({ from, to }) => [...from.cells, ...to.cells]))];
  const ends = w.cells([...cells.slice(0, 1), ...cells.slice(-1)]);
  return (
    `These ${number(cells.length)} cells can each only be ${w.digits(p.step.digits, "or")}, and each sees the next, so ` +
    `they alternate. The ends, ${ends}, hold one digit each, and a cell that sees both can have neither.`
  );
}

export const routes = {
  oneDigit: (p: Pattern, w: Words) => `between places for ${w.digit(p.digit)}`,
  pairs: () => "through cells with two candidates",
  mixed: () => "through cells and houses",
  groups: () => "through cells and groups of cells",
};

export function linkSentence(p: Pattern, w: Words, link: Link, isFirst: boolean): string {
  const { from, to, strong, house } = link;
  const cause = isFirst ? `Suppose ${w.claim(from, !strong)}. Then` : `As ${w.claim(from, !strong)},`;
  const effect = `${cause} ${w.claim(to, strong)}`;
  const set = p.groups("set")[p.setOfLink(link)];
  if (strong && set && set.cells.length > 1) {
    const count = number(set.cells.length);
    const left = w.digits(set.digits.filter((digit) => digit !== from.digit));
    return `${effect}: the ${count} cells of set ${setLetter(p.setOfLink(link))} have only ${left} left, and need them all.`;
  }
  if (from.digit !== to.digit) {
    return strong ? `${effect}: the cell has no other candidate.` : `${effect}: a cell holds only one digit.`;
  }
  if (house === undefined) return strong ? `${effect}: it has no other place.` : `${effect}: they see each other.`;
  return strong
    ? `${effect}: ${w.house(house)} has no other place for ${w.digit(to.digit)}.`
    : `${effect}: they share ${w.house(house)}.`;
}
