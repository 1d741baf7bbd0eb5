// Laying out one house's matching. The engine has found it; this only decides what goes where.
import type { Candidate } from "pencilmark";
import type { HouseMatching, MatchedCell } from "pencilmark/lab";
import { type Drawing, drawing, framed, marked } from "../../teach/drawing";

/** The steps of the filter. Each shows what the one before did, and more. */
export const STAGES = ["graph", "matching", "components", "removals"] as const;

export type Stage = (typeof STAGES)[number];

export interface Edge extends Candidate {
  kind: "plain" | "matched" | "removed";
}

export interface Graph {
  /** From top to bottom. */
  cells: number[];
  digits: number[];
  /** The number of rows in each component, from the top. Empty until the components are shown. */
  bands: number[];
  edges: Edge[];
}

const reaches = (stage: Stage, step: Stage) => STAGES.indexOf(stage) >= STAGES.indexOf(step);

export const removalsOf = ({ cells }: HouseMatching): Candidate[] =>
  cells.flatMap(({ cell, removed }) => removed.map((digit) => ({ cell, digit })));

export function componentsOf({ feasible, cells }: HouseMatching): MatchedCell[][] {
  const ids = feasible ? [...new Set(cells.map(({ component }) => component))].sort((a, b) => a - b) : [];
  return ids.map((id) => cells.filter(({ component }) => component === id));
}

export function graphOf(matching: HouseMatching, stage: Stage): Graph {
  const components = reaches(stage, "components") ? componentsOf(matching) : [];
  const isGrouped = components.length > 0;
  const cells = isGrouped ? components.flat() : matching.cells;
  const kindOf = ({ matched, removed }: MatchedCell, digit: number): Edge["kind"] => {
    if (digit === matched && reaches(stage, "matching")) return "matched";
    return removed.includes(digit) && reaches(stage, "removals") ? "removed" : "plain";
  };
  return {
    cells: cells.map(({ cell }) => cell),
    digits: isGrouped ? [...new Set([...cells.map(({ matched }) => matched), ...matching.digits])] : matching.digits,
    bands: components.map(({ length }) => length),
    edges: cells.flatMap((open) =>
      open.candidates.map((digit) => ({ cell: open.cell, digit, kind: kindOf(open, digit) })),
    ),
  };
}

/** The same on the board. */
export function drawMatching(matching: HouseMatching, house: number, stage: Stage): Drawing {
  const { edges, bands } = graphOf(matching, stage);
  const ofKind = (wanted: Edge["kind"]) => edges.filter(({ kind }) => kind === wanted);
  const components = bands.length > 0 ? componentsOf(matching) : [];
  const leftOver = reaches(stage, "matching") ? unmatchedCells(matching) : [];
  return drawing({
    houses: [{ house, role: "base" }],
    frames: [
      ...components.flatMap((cells, set) => cells.map(({ cell }) => ({ cell, style: "set" as const, set }))),
      ...framed(leftOver, "clash"),
    ],
    marks: [
      ...marked(ofKind("plain"), "plain"),
      ...marked(ofKind("matched"), "key"),
      ...marked(ofKind("removed"), "removed"),
    ],
  });
}

export const unmatchedCells = ({ cells }: HouseMatching) =>
  cells.filter(({ matched }) => matched === 0).map(({ cell }) => cell);

/**
 * The house that shows the filter best: one that cannot be filled, or else one where it removes something, and then
 * with the most components of several cells, since a single would have found the others.
 */
export function mostTellingHouse(matchings: HouseMatching[]): number {
  const merits = matchings.map((matching) => [
    Number(!matching.feasible),
    Number(removalsOf(matching).length > 0),
    componentsOf(matching).filter(({ length }) => length > 1).length,
    removalsOf(matching).length,
    matching.cells.length,
  ]);
  const order = (a: number[], b: number[]) => b.map((merit, rank) => merit - (a[rank] ?? 0)).find(Boolean) ?? 0;
  const [best] = merits.toSorted(order);
  return best ? merits.indexOf(best) : 0;
}
