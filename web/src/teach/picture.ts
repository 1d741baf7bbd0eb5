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

export function drawStep(p: Pattern): Drawing {
  const { step } = p;
  if (step.technique === "hidden-single") return drawHiddenSingle(p);
  const isColoring = p.cells("color-a").length > 0;
  const links = step.links.length > 0 ? step.links : wingLinks(p);
  const { isChain } = p;
  const parts = [...deadlyMarks(p), ...groupMarks(p), ...(isChain ? chainMarks(links) : endMarks(p, links))];
  return drawing({
    houses: isChain ? chainHouses(p) : step.houses,
    frames: groupFrames(p),
    // What a direct pattern pushes out is not among its conclusions.
    marks: [
      ...marked(step.candidates, step.technique.startsWith("direct") ? "off" : "plain"),
      ...parts,
      ...conclusionMarks(p, isColoring ? parts : []),
    ],
    arrows: [
      ...sightLines(p),
      ...links.map((link): Arrow => (isColoring && link.strong ? { ...link, style: "pair" } : arrowOf(link))),
    ],
  });
}

export function arrowOf({ from, to, strong }: Link): Arrow {
  return { from, to, style: strong ? "strong" : "weak" };
}

export function groupFrames(p: Pattern): Frame[] {
  const { technique, groups } = p.step;
  const styles = { ...FRAMES, ...OWN_FRAMES[technique] };
  // In a BUG the floor is the rest of the board.
  if (technique.startsWith("bug")) styles.floor = undefined;
  if (p.step.assumesUnique) styles.subset = "joined";
  const roles = groups.flatMap(({ role, cells }) => (styles[role] ? framed(cells, styles[role]) : []));
  const sets = p.groups("set").flatMap(({ cells }, set) => cells.map((cell): Frame => ({ cell, style: "set", set })));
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
function sightLines(p: Pattern): Arrow[] {
  const { links, eliminations } = p.step;
  if (p.isLoop || eliminations.length > MOST_SIGHTED) return [];
  const tips = isWing(p) ? [...p.cells("pivot"), ...p.cells("pincer")] : [];
  const ends = p.isChain
    ? [links[0]?.from, links.at(-1)?.to].filter((end) => end !== undefined)
    : candidatesIn(p, { role: "pincer", cells: tips, digits: [p.digit] }).map(nodeOf);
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

function candidatesIn(p: Pattern, { cells, digits }: Group): Candidate[] {
  return p.step.candidates.filter(({ cell, digit }) => cells.includes(cell) && digits.includes(digit));
}

function groupMarks(p: Pattern): Mark[] {
  return p.step.groups.flatMap((group) => {
    const style = MARKS[group.role];
    return style ? marked(candidatesIn(p, group), style) : [];
  });
}

function deadlyMarks(p: Pattern): Mark[] {
  const style = p.step.technique.startsWith("bug") ? "plain" : "key";
  return p.step.deadlyPattern.flatMap(({ cell, digits }) =>
    marked(candidatesIn(p, { role: "floor", cells: [cell], digits }), style),
  );
}

/** The digit that a wing or a blossom forces into one of its tips. */
function endMarks(p: Pattern, links: Link[]): Mark[] {
  if (links.length === 0) return [];
  const cells = [...p.cells("pivot"), ...p.cells("pincer"), ...p.cells("set")];
  return marked(candidatesIn(p, { role: "pincer", cells, digits: [p.digit] }), "key");
}

/** From the pivot to each pincer, on the digit that they compete for. */
function wingLinks(p: Pattern): Link[] {
  if (!isWing(p)) return [];
  return p
    .groups("pincer")
    .flatMap(({ cells, digits }) =>
      digits
        .filter((digit) => digit !== p.digit)
        .map((digit) => ({ from: { cells: p.cells("pivot"), digit }, to: { cells, digit }, strong: false })),
    );
}

/** Cross-hatching, as on paper. */
function drawHiddenSingle(p: Pattern): Drawing {
  const { layout, step, target } = p;
  const blocked = p.houses("base").flatMap((house) => p.emptyCellsOf(house).filter((cell) => cell !== target.cell));
  const rays = p.cells("blocker").flatMap((from) =>
    [rowOf, columnOf].flatMap((lineOf) => {
      const inLine = blocked.filter((cell) => lineOf(layout, cell) === lineOf(layout, from));
      const farthest = inLine.sort((a, b) => Math.abs(b - from) - Math.abs(a - from))[0];
      return farthest === undefined ? [] : [{ from, to: farthest }];
    }),
  );
  return drawing({
    houses: step.houses,
    frames: [...groupFrames(p), ...framed(blocked, "blocked")],
    marks: conclusionMarks(p),
    rays,
  });
}
