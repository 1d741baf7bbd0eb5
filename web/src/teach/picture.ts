// The drawing of a whole step.
import type { Candidate, Group, GroupRole, Link, TechniqueId } from "pencilmark";
import { columnOf, rowOf } from "../game/puzzle";
import {
  type Arrow,
  type CellStyle,
  candidatesOf,
  type Drawing,
  drawing,
  type Frame,
  framed,
  type Mark,
  type MarkStyle,
  marked,
  nodeOf,
} from "./drawing";
import type { Pattern } from "./pattern";

type FrameStyles = Partial<Record<GroupRole, CellStyle>>;

const FRAMES: FrameStyles = {
  blocker: "blocker",
  subset: "subset",
  pivot: "pivot",
  pincer: "pincer",
  floor: "floor",
  roof: "roof",
};
const ALIGNED: FrameStyles = { pivot: "aligned", pincer: "emptied" };
const OWN_FRAMES: Partial<Record<TechniqueId, FrameStyles>> = {
  "death-blossom": { pivot: "stem" },
  "sue-de-coq": { pivot: "overlap" },
  "aligned-pair-exclusion": ALIGNED,
  "aligned-triple-exclusion": ALIGNED,
};
const MARKS: Partial<Record<GroupRole, MarkStyle>> = {
  subset: "key",
  body: "key",
  fin: "fin",
  roof: "extra",
  "color-a": "color-a",
  "color-b": "color-b",
  "color-c": "color-c",
  "color-d": "color-d",
};

/** With more links than this, their houses would shade most of the board. */
const MOST_LINKS_WITH_HOUSES = 5;

/** With more eliminations than this, lines to them all would be a thicket. */
const MOST_SIGHTED = 2;

export function drawStep(pattern: Pattern): Drawing {
  const { step } = pattern;
  if (step.technique === "hidden-single") return drawHiddenSingle(pattern);
  const isColoring = pattern.cells("color-a").length > 0;
  const links = step.links.length > 0 ? step.links : wingLinks(pattern);
  const { isChain } = pattern;
  const parts = [
    ...deadlyMarks(pattern),
    ...groupMarks(pattern),
    ...(step.technique === "clue-pointing" ? marked(pattern.placesInBase(step.digits), "key") : []),
    ...(isChain ? chainMarks(links) : endMarks(pattern, links)),
  ];
  return drawing({
    houses: isChain ? chainHouses(pattern) : step.houses,
    frames: groupFrames(pattern),
    // What a direct pattern pushes out is not among its conclusions.
    marks: [
      ...marked(step.candidates, step.technique.startsWith("direct") ? "off" : "plain"),
      ...parts,
      ...conclusionMarks(pattern, isColoring ? parts : []),
    ],
    arrows: [
      ...sightLines(pattern),
      ...links.map((link): Arrow => (isColoring && link.strong ? { ...link, style: "pair" } : arrowOf(link))),
    ],
  });
}

export function arrowOf({ from, to, strong }: Link): Arrow {
  return { from, to, style: strong ? "strong" : "weak" };
}

export function groupFrames(pattern: Pattern): Frame[] {
  const { technique, groups } = pattern.step;
  const styles = { ...FRAMES, ...OWN_FRAMES[technique] };
  // In a BUG the floor is the rest of the board.
  if (technique.startsWith("bug")) styles.floor = undefined;
  if (pattern.step.assumesUnique) styles.subset = "joined";
  const roles = groups.flatMap(({ role, cells }) => (styles[role] ? framed(cells, styles[role]) : []));
  const sets = pattern
    .groups("set")
    .flatMap(({ cells }, set) => cells.map((cell): Frame => ({ cell, style: "set", set })));
  return [...roles, ...sets];
}

/** Each node as it stands if the chain's start is false. */
export function chainMarks(links: Link[]): Mark[] {
  const later = links.flatMap(({ to, strong }) => marked(candidatesOf(to), strong ? "on" : "off"));
  const start = links[0] ? marked(candidatesOf(links[0].from), "off") : [];
  return [...later, ...start.map((mark) => ({ ...mark, isSupposed: true }))];
}

/** An elimination among `keeping` keeps that mark's shape. */
export function conclusionMarks({ step }: Pattern, keeping: Mark[] = []): Mark[] {
  const removed = marked(step.eliminations, "removed").map((mark) => {
    const kept = keeping.find(({ cell, digit }) => cell === mark.cell && digit === mark.digit);
    return kept ? { ...kept, isStruck: true } : mark;
  });
  return [...removed, ...marked(step.placements, "placed")];
}

/** From the ends of a chain or a wing, one of which is true, to the candidates that conflict with them all. */
function sightLines(pattern: Pattern): Arrow[] {
  const { links, endLinks, eliminations } = pattern.step;
  if (pattern.isLoop || eliminations.length > MOST_SIGHTED) return [];
  if (endLinks) return endLinks.map(({ from, to }) => ({ from, to, style: "sees" }));
  const tips = isWing(pattern) ? [...pattern.cells("pivot"), ...pattern.cells("pincer")] : [];
  const ends = pattern.isChain
    ? [links[0]?.from, links.at(-1)?.to].filter((end) => end !== undefined)
    : candidatesIn(pattern, { role: "pincer", cells: tips, digits: [pattern.digit] }).map(nodeOf);
  return ends.flatMap((from) =>
    eliminations
      .filter(({ cell, digit }) => digit === from.digit && !from.cells.includes(cell))
      .map((removed): Arrow => ({ from, to: nodeOf(removed), style: "sees" })),
  );
}

const isWing = ({ step }: Pattern) => step.technique === "xy-wing" || step.technique === "xyz-wing";

function chainHouses({ step }: Pattern): Drawing["houses"] {
  return step.links.length <= MOST_LINKS_WITH_HOUSES ? step.houses.filter(({ role }) => role === "base") : [];
}

function candidatesIn(pattern: Pattern, { cells, digits }: Group): Candidate[] {
  return pattern.step.candidates.filter(({ cell, digit }) => cells.includes(cell) && digits.includes(digit));
}

function groupMarks(pattern: Pattern): Mark[] {
  return pattern.step.groups.flatMap((group) => {
    const style = MARKS[group.role];
    return style ? marked(candidatesIn(pattern, group), style) : [];
  });
}

function deadlyMarks(pattern: Pattern): Mark[] {
  const style = pattern.step.technique.startsWith("bug") ? "plain" : "key";
  return pattern.step.deadlyPattern.flatMap(({ cell, digits }) =>
    marked(candidatesIn(pattern, { role: "floor", cells: [cell], digits }), style),
  );
}

/** The digit that a wing or a blossom forces into one of its tips. */
function endMarks(pattern: Pattern, links: Link[]): Mark[] {
  if (links.length === 0) return [];
  const cells = [...pattern.cells("pivot"), ...pattern.cells("pincer"), ...pattern.cells("set")];
  return marked(candidatesIn(pattern, { role: "pincer", cells, digits: [pattern.digit] }), "key");
}

/** From the pivot to each pincer, on the digit that they compete for. */
function wingLinks(pattern: Pattern): Link[] {
  if (!isWing(pattern)) return [];
  return pattern
    .groups("pincer")
    .flatMap(({ cells, digits }) =>
      digits
        .filter((digit) => digit !== pattern.digit)
        .map((digit) => ({ from: { cells: pattern.cells("pivot"), digit }, to: { cells, digit }, strong: false })),
    );
}

/** Cross-hatching, as on paper. */
function drawHiddenSingle(pattern: Pattern): Drawing {
  const { layout, step, target } = pattern;
  const blocked = pattern
    .houses("base")
    .flatMap((house) => pattern.emptyCellsOf(house).filter((cell) => cell !== target.cell));
  const rays = pattern.cells("blocker").flatMap((from) =>
    [rowOf, columnOf].flatMap((lineOf) => {
      const inLine = blocked.filter((cell) => lineOf(layout, cell) === lineOf(layout, from));
      const farthest = inLine.sort((a, b) => Math.abs(b - from) - Math.abs(a - from))[0];
      return farthest === undefined ? [] : [{ from, to: farthest }];
    }),
  );
  return drawing({
    houses: step.houses,
    frames: [...groupFrames(pattern), ...framed(blocked, "blocked")],
    marks: conclusionMarks(pattern),
    rays,
  });
}
