import type { Candidate } from "../step.js";
import type { Box, EngineOptions, Game, Puzzle, Solution } from "../types.js";

export type StrategyId =
  | "forward-checking"
  | "arc-consistency"
  | "hidden-variable"
  | "matching"
  | "matching-weighted"
  | "overlapping-rules"
  | "mac-lookahead"
  | "min-conflicts"
  | "sat-2d"
  | "sat-3d"
  | "clause-learning";

export interface Strategy {
  id: StrategyId;
  /** Whether it can prove that there is no solution, or no other. */
  complete: boolean;
  /** The largest board that it takes. */
  largestSize: number;
}

/** A game, or the givens as a line. For any other text, use the engine's `read` first. */
export type LabInput = Game | string;

export interface RunOptions {
  strategy: StrategyId;
  /** Stop at the first solution; the status is then "solved". */
  first?: boolean;
  timeoutSeconds?: number;
  /** Record up to this many frames of the search. Recording takes time, which `milliseconds` includes. */
  frames?: number;
}

export interface Effort {
  /** Digits tried. For min-conflicts, columns repaired. */
  nodes: number;
  /** Dead ends. For clause learning, conflicts; for min-conflicts, local minima. */
  failures: number;
  /** Candidates ruled out, counted again each time that the search comes back to them. */
  removals: number;
  milliseconds: number;
}

export interface CellState {
  cell: number;
  /** 0 if the cell is open. */
  digit: number;
  candidates: number[];
}

/** The board after one event of a search, and after the propagation that it set off. */
export interface Frame {
  /**
   * "start": before any choice. "try": a choice that stands so far. "fail": a dead end. "learn": the board after a
   * learnt clause has undone some choices. "repair": a column filled anew. "solution": a full and right board.
   */
  kind: "start" | "try" | "fail" | "learn" | "repair" | "solution";
  /** The number of choices in force. */
  depth: number;
  choice?: Candidate;
  /** The cells at fault: one left without a candidate or a house that cannot be filled, or the clashes of a repair. */
  faults: number[];
  /** The cells that differ from the frame before. The first frame lists every cell. */
  changes: CellState[];
}

export interface Run {
  status: Solution["status"];
  solution: string | null;
  stats: Effort;
  frames: Frame[];
  /** The search went on past the last frame. */
  truncated: boolean;
}

export interface MatchedCell {
  cell: number;
  candidates: number[];
  /** Its digit in one maximum matching; 0 if that leaves the cell out. */
  matched: number;
  /** Its strongly connected component, counted from 0. The matched digit lies in the same one. */
  component: number;
  /** The candidates that lead to another component, and so are in no matching. */
  removed: number[];
}

/** Régin's filter on the open cells of one house. */
export interface HouseMatching {
  /** Whether every open cell is matched. If not, there are no components and nothing is removed. */
  feasible: boolean;
  /** The digits that the house lacks. */
  digits: number[];
  cells: MatchedCell[];
}

export type Balance = "random" | "singly" | "doubly" | "fully";

export interface InstanceOptions {
  box: Box;
  /** By default, where instances are hardest. */
  holes?: number;
  /** "doubly" by default. "fully" needs square boxes. */
  balance?: Balance;
  seed: number;
}

export interface BackboneOptions {
  /** Prove each cell by search. Otherwise only look-ahead is used, which finds a part of the backbone. */
  exact?: boolean;
  timeoutSeconds?: number;
}

export interface Backbone {
  /** "none": the puzzle was found to have no solution. */
  status: "ok" | "none" | "timeout";
  /** Of the open cells; null unless the status is "ok". */
  fraction: number | null;
  cells: number[];
}

/** Calls are synchronous, so run the lab in a worker on a page. Bad input throws a `PencilmarkError`. */
export interface Lab {
  strategies(): Strategy[];
  /** Solves the givens. */
  run(input: LabInput, options: RunOptions): Run;
  /** For the position as it stands: the givens, the entries, and the candidates that are not `eliminated`. */
  matching(input: LabInput, house: number): HouseMatching;
  /** A benchmark instance, which has a solution but seldom only one. */
  instance(options: InstanceOptions): Puzzle;
  /** The number of holes at which instances are expected to be hardest. */
  hardestHoles(box: Box): number;
  backbone(input: LabInput, options?: BackboneOptions): Backbone;
}

/** `wasm` is the lab's own module, `pencilmark/lab.wasm`. */
export type LabOptions = EngineOptions;
