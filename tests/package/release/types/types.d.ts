import type { Candidate, Step, TechniqueId } from "./step.js";
export type Level = "beginner" | "easy" | "medium" | "hard" | "expert" | "extreme";
export type Symmetry = "half-turn" | "mirror" | "diagonal" | "none";
export type Variant = "classic" | "diagonal" | "windoku" | "jigsaw";
export type Box = [rows: number, columns: number];
export interface Game {
    puzzle: string;
    box?: Box;
    variant?: Variant;
    houses?: number[][];
    entries?: number[];
    notes?: number[][];
    eliminated?: Candidate[];
}
export type Input = Game | string;
export interface Puzzle extends Game {
    box: Box;
    houses: number[][];
    size: number;
    givens: number[];
}
export interface Solution {
    status: "unique" | "multiple" | "none" | "timeout" | "solved";
    solution: string | null;
    stats: {
        nodes: number;
    };
}
export interface Diagnosis {
    status: "unique" | "clash" | "none" | "multiple" | "timeout";
    cells: number[];
    singleFix: boolean;
}
export interface Grade {
    puzzle: string;
    status: "unique" | "multiple" | "none" | "timeout";
    rating: number | null;
    level: Level | null;
    technique: TechniqueId | null;
}
export interface GeneratedPuzzle extends Puzzle {
    level: Level;
    rating: number;
    technique: TechniqueId;
}
export interface Mistake extends Candidate {
    kind: "clash" | "wrong";
    clashesWith: number[];
}
export interface Check {
    status: "solved" | "correct" | "mistakes" | "none" | "multiple" | "timeout";
    mistakes: Mistake[];
}
export interface Advice {
    status: "ok" | "solved" | "mistakes" | "notes" | "none" | "multiple" | "timeout";
    steps: Step[];
    mistakes: Mistake[];
    doubtfulCells: number[];
    candidates: number[][];
}
export interface Technique {
    id: TechniqueId;
    name: string;
    rating: number;
    assumesUnique: boolean;
}
export type Alphabet = "standard" | "from-zero" | "letters" | "numbers" | "numbers-from-zero";
export type Source = string | Uint8Array | ArrayBuffer;
export interface BoardOptions {
    box?: Box;
    variant?: Variant;
}
export interface ReadOptions extends BoardOptions {
    alphabet?: Alphabet;
    grids?: "separate" | "stages";
}
export interface ReadPuzzle extends Puzzle {
    title?: string;
    alphabet?: Alphabet;
    remark?: string;
}
export interface Choice {
    label: string;
    options: ReadOptions;
}
export interface ReadFailure {
    error: string;
    choices: Choice[];
}
export interface ReadAllOptions extends ReadOptions {
    limit?: number;
}
export interface Collection {
    records: (ReadPuzzle | ReadFailure)[];
    truncated: boolean;
}
export type ExportFormat = "line" | "grid" | "pencilmarks" | "sdk" | "sdm" | "csv" | "hodoku" | "opensudoku" | "json" | "sudokuwiki" | "sudoku-exchange";
export interface TitledGame extends Game {
    title?: string;
}
export interface SolveOptions {
    first?: boolean;
    timeoutSeconds?: number;
    onProgress?: (seconds: number) => void;
}
export interface HintOptions {
    uniqueness?: boolean;
}
export interface GenerateOptions extends BoardOptions {
    level?: Level;
    technique?: TechniqueId;
    symmetry?: Symmetry;
    seed?: number;
    onProgress?: (spent: number) => void;
}
export interface Engine {
    read(text: Source, options?: ReadOptions): ReadPuzzle;
    readAll(text: Source, options?: ReadAllOptions): Collection;
    convert(input: TitledGame | string | (TitledGame | string)[], format: ExportFormat): string;
    solve(input: Input, options?: SolveOptions): Solution;
    diagnose(input: Input): Diagnosis;
    grade(input: Input): Grade;
    generate(options?: GenerateOptions): GeneratedPuzzle;
    levels(board?: ReadOptions): Level[];
    check(input: Input): Check;
    hint(input: Input, options?: HintOptions): Advice;
    explain(input: Input, options?: HintOptions): Advice;
    moves(input: Input, options?: HintOptions): Advice;
    steps(input: Input, technique: TechniqueId): Advice;
    techniques(): Technique[];
    canon(input: Input): string;
    reshuffle(input: Input, options?: {
        seed?: number;
    }): Puzzle;
}
export interface EngineOptions {
    wasm?: WebAssembly.Module | BufferSource | URL | string;
}
