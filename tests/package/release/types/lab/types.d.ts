import type { Candidate } from "../step.js";
import type { Box, EngineOptions, Game, Puzzle, Solution } from "../types.js";
export type StrategyId = "forward-checking" | "arc-consistency" | "hidden-variable" | "matching" | "matching-weighted" | "overlapping-rules" | "mac-lookahead" | "min-conflicts" | "sat-2d" | "sat-3d" | "clause-learning";
export interface Strategy {
    id: StrategyId;
    complete: boolean;
    largestSize: number;
}
export type LabInput = Game | string;
export interface RunOptions {
    strategy: StrategyId;
    first?: boolean;
    timeoutSeconds?: number;
    frames?: number;
}
export interface Effort {
    nodes: number;
    failures: number;
    removals: number;
    milliseconds: number;
}
export interface CellState {
    cell: number;
    digit: number;
    candidates: number[];
}
export interface Frame {
    kind: "start" | "try" | "fail" | "learn" | "repair" | "solution";
    depth: number;
    choice?: Candidate;
    faults: number[];
    changes: CellState[];
}
export interface Run {
    status: Solution["status"];
    solution: string | null;
    stats: Effort;
    frames: Frame[];
    truncated: boolean;
}
export interface MatchedCell {
    cell: number;
    candidates: number[];
    matched: number;
    component: number;
    removed: number[];
}
export interface HouseMatching {
    feasible: boolean;
    digits: number[];
    cells: MatchedCell[];
}
export type Balance = "random" | "singly" | "doubly" | "fully";
export interface InstanceOptions {
    box: Box;
    holes?: number;
    balance?: Balance;
    seed: number;
}
export interface BackboneOptions {
    exact?: boolean;
    timeoutSeconds?: number;
}
export interface Backbone {
    status: "ok" | "none" | "timeout";
    fraction: number | null;
    cells: number[];
}
export interface Lab {
    strategies(): Strategy[];
    run(input: LabInput, options: RunOptions): Run;
    matching(input: LabInput, house: number): HouseMatching;
    instance(options: InstanceOptions): Puzzle;
    hardestHoles(box: Box): number;
    backbone(input: LabInput, options?: BackboneOptions): Backbone;
}
export type LabOptions = EngineOptions;
