// The rules besides the houses. docs/clues.md gives the meaning of each. Cells count from 0, and digits from 1.

/** Different digits, which total `sum` if there is one. */
export interface CageClue {
  kind: "cage";
  cells: number[];
  sum?: number;
}

/** Different digits. With as many cells as there are digits it is a house, and the engine says which in `houses`. */
export interface ExtraRegionClue {
  kind: "extra-region";
  cells: number[];
  houses?: number[];
}

/** A mark in each of the cells. */
export interface CellClue {
  kind: "odd" | "even" | "minimum" | "maximum" | "row-indexer" | "column-indexer" | "box-indexer";
  cells: number[];
}

/** Each of the cells holds one of the digits. */
export interface AllowedDigitsClue {
  kind: "allowed-digits";
  cells: number[];
  digits: number[];
}

/** The cells around a corner hold the digits, counting repeats. */
export interface QuadrupleClue {
  kind: "quadruple";
  cells: number[];
  digits: number[];
}

/** `cells` and `copy` hold the same digits, pair by pair. */
export interface CloneClue {
  kind: "clone";
  cells: number[];
  copy: number[];
}

/** Two cells that share a side. */
export type Edge = [first: number, second: number];

/** A white dot, for a difference of 1 by default, or a black one, for a ratio of 2. The engine fills in `value`. */
export interface DotClue {
  kind: "difference" | "ratio";
  cells: Edge;
  value?: number;
}

/** X is a sum of 10, and V one of 5. */
export interface XvClue {
  kind: "xv";
  cells: Edge;
  sum: number;
}

/** The first cell is less than the second. */
export interface InequalityClue {
  kind: "inequality";
  cells: Edge;
}

/** `cells` run along the line, and a thermometer's from its bulb. A loop ends with its first cell. */
export interface LineClue {
  kind:
    | "thermometer"
    | "renban"
    | "palindrome"
    | "between-line"
    | "region-sum-line"
    | "entropic-line"
    | "modular-line"
    | "zipper-line"
    | "nabner-line";
  cells: number[];
}

/** Neighbours on the line differ by at least `value`. The engine fills in half the size, rounded up. */
export interface WhisperClue {
  kind: "whisper";
  cells: number[];
  value?: number;
}

/** `cells` is the bulb, which spells a number. Each line starts in the bulb, and the rest of it totals that number. */
export interface ArrowClue {
  kind: "arrow";
  cells: number[];
  lines: number[][];
}

export type Direction = "down-right" | "down-left" | "up-right" | "up-left";

/** `cells` is a whole diagonal, from the clue inwards. The engine fills in `direction`. */
export interface LittleKillerClue {
  kind: "little-killer";
  cells: number[];
  sum: number;
  direction?: Direction;
}

/** `cells` is a whole row or column, from the clue inwards. */
export interface OutsideSumClue {
  kind: "sandwich" | "x-sum";
  cells: number[];
  sum: number;
}

/** `cells` is a whole row or column, from the clue inwards. `value` digits are higher than all before them. */
export interface SkyscraperClue {
  kind: "skyscraper";
  cells: number[];
  value: number;
}

export interface GlobalClue {
  kind: "anti-knight" | "anti-king" | "non-consecutive" | "negative-xv";
}

/** Neighbours without a dot are not in this ratio. The engine fills in 2. */
export interface NegativeRatioClue {
  kind: "negative-ratio";
  value?: number;
}

/** More houses. The engine adds them to the puzzle's, and gives their indices in `houses`. */
export interface HouseClue {
  kind: "falling-diagonal" | "rising-diagonal" | "disjoint-groups" | "windoku";
  houses?: number[];
}

export type Clue =
  | CageClue
  | ExtraRegionClue
  | CellClue
  | AllowedDigitsClue
  | QuadrupleClue
  | CloneClue
  | DotClue
  | XvClue
  | InequalityClue
  | LineClue
  | WhisperClue
  | ArrowClue
  | LittleKillerClue
  | OutsideSumClue
  | SkyscraperClue
  | GlobalClue
  | NegativeRatioClue
  | HouseClue;

export type ClueKind = Clue["kind"];

/** A clue that the digits on the board break as they stand. */
export interface BrokenClue {
  /** Its index in `clues`. */
  clue: number;
  kind: ClueKind;
  /**
   * "repeat": `cells` hold a digit twice. "wrong": they are all of the clue, or of one part such as a pair, and do not
   * meet it. "unreachable": no digits in its blank cells could make up for them.
   */
  fault: "repeat" | "wrong" | "unreachable";
  /** The filled cells that are involved. */
  cells: number[];
}

/** The sets of digits that make a cage's sum, each list in rising order: 19, 28, 37, 46. */
export interface CageCombinations {
  /** Those that the cage's digits and candidates still allow. */
  remaining: number[][];
  ruledOut: number[][];
}
