// docs/steps.md says which houses, groups and links each technique fills in.

import type { TechniqueId } from "./catalogue.js";

export type { TechniqueId };

/** A digit in a cell. Cells count from 0, row by row; digits from 1. */
export interface Candidate {
  cell: number;
  digit: number;
}

/** "This cell holds one of its candidates", or "this house holds this digit somewhere". */
export type Premise = { cell: number } | { house: number; digit: number };

export type HouseRole = "base" | "cover" | "target";

export type GroupRole =
  | "blocker"
  | "subset"
  | "body"
  | "fin"
  | "pivot"
  | "pincer"
  | "set"
  | "floor"
  | "roof"
  | "color-a"
  | "color-b"
  | "color-c"
  | "color-d";

/** Cells that play one part in a pattern, and the digits that matter in them. */
export interface Group {
  role: GroupRole;
  cells: number[];
  digits: number[];
}

/** "The digit is in one of these cells." */
export interface ChainNode {
  cells: number[];
  digit: number;
}

/** Strong: if `from` is false, `to` is true. Weak: if `from` is true, `to` is false. */
export interface Link {
  from: ChainNode;
  to: ChainNode;
  strong: boolean;
  /** The house that links two nodes of one digit. */
  house?: number;
  /** The index in `groups` of the almost locked set that links two digits. Neither field: the link is in one cell. */
  group?: number;
}

export type Reason =
  "assumption" | "same-cell" | "same-house" | "last-in-cell" | "last-in-house" | "pattern" | "refuted";

/** One consequence in a forcing chain: the candidate is true (`holds`) or false. */
export interface Inference extends Candidate {
  /** Distinct within the step. */
  id: number;
  holds: boolean;
  reason: Reason;
  /** Ids of the earlier inferences that it follows from, in this branch or one that encloses it. */
  from: number[];
  /** With "same-house" and "last-in-house". */
  house?: number;
  /** With "pattern": the technique, and the premises that it stands on. */
  technique?: TechniqueId;
  premises?: Premise[];
  /** With "refuted": the branch that assumes the opposite and ends in a contradiction. */
  branch?: Branch;
}

/** An assumption (the first inference) and what follows from it, in order. */
export interface Branch {
  inferences: Inference[];
  /** True: the last inference denies an earlier one. False: the last inference is the step's conclusion. */
  contradiction: boolean;
}

export interface Step {
  technique: TechniqueId;
  rating: number;
  placements: Candidate[];
  eliminations: Candidate[];
  premises: Premise[];
  assumesUnique: boolean;
  /** The digits that the pattern is about. */
  digits: number[];
  houses: { house: number; role: HouseRole }[];
  groups: Group[];
  /** Every candidate that the argument uses or removes, for a player who keeps no notes. */
  candidates: Candidate[];
  links: Link[];
  branches: Branch[];
  /** Cells that could swap their two digits, giving a second solution. Empty unless `assumesUnique`. */
  deadlyPattern: { cell: number; digits: number[] }[];
}
