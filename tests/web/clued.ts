// Puzzles with clues, for the page's tests.
import type { Clue } from "pencilmark";
import { toPuzzle } from "../../web/src/game/puzzle";
import { engine } from "./puzzles";

export const withClues = (size: number, clues: Clue[], fields = {}) =>
  toPuzzle(engine.read(JSON.stringify({ puzzle: ".".repeat(size * size), clues, ...fields })));

const cage = (sum: number, ...cells: number[]): Clue => ({ kind: "cage", cells, sum });

export const KILLER_SOLUTION = "1234341221434321";

/** A 4×4 without givens. Cells 9 and 14 share a cage, and no house. */
export const killer = withClues(4, [
  cage(3, 0, 1),
  cage(9, 2, 3, 7),
  cage(7, 9, 10, 14),
  cage(5, 5, 6),
  cage(5, 4, 8),
  cage(4, 11, 15),
  cage(7, 12, 13),
]);

const run = (first: number, step: number, length: number) => Array.from({ length }, (_, index) => first + index * step);

/** Every kind of clue, on two 9×9 boards that are there to be drawn and have no solution. */
export const everyLine = withClues(9, [
  { kind: "thermometer", cells: [0, 1, 2, 11] },
  { kind: "arrow", cells: [4], lines: [[4, 5, 15]] },
  { kind: "arrow", cells: [7, 8], lines: [[8, 17, 26, 25]] },
  { kind: "whisper", cells: [9, 18, 19, 20] },
  { kind: "renban", cells: [12, 13, 22, 23] },
  { kind: "palindrome", cells: [27, 28, 38, 39] },
  { kind: "between-line", cells: [30, 31, 32, 42] },
  { kind: "region-sum-line", cells: [34, 35, 44, 53, 62] },
  { kind: "entropic-line", cells: [36, 45, 46, 47] },
  { kind: "modular-line", cells: [48, 49, 50, 60] },
  { kind: "zipper-line", cells: [54, 63, 64, 65, 75] },
  { kind: "nabner-line", cells: [57, 67, 68, 69] },
  { kind: "little-killer", cells: run(6, 10, 3), sum: 12 },
  { kind: "little-killer", cells: run(4, 8, 5), sum: 27 },
  { kind: "little-killer", cells: run(79, -8, 2), sum: 9 },
  { kind: "sandwich", cells: run(18, 1, 9), sum: 15 },
  { kind: "x-sum", cells: run(1, 9, 9), sum: 21 },
  { kind: "skyscraper", cells: run(44, -1, 9), value: 3 },
  { kind: "anti-knight" },
  { kind: "anti-king" },
  { kind: "disjoint-groups" },
  { kind: "falling-diagonal" },
]);

export const everyMark = withClues(9, [
  cage(17, 0, 1, 9),
  cage(9, 2, 10, 11),
  cage(40, 3, 4, 5, 12, 14, 21, 22, 23),
  { kind: "cage", cells: [6, 7] },
  { kind: "odd", cells: [18] },
  { kind: "even", cells: [19] },
  { kind: "minimum", cells: [37] },
  { kind: "maximum", cells: [40, 41] },
  { kind: "quadruple", cells: [16, 17, 25, 26], digits: [1, 2, 5, 5] },
  { kind: "clone", cells: [54, 63], copy: [57, 66] },
  { kind: "row-indexer", cells: [72] },
  { kind: "column-indexer", cells: [74] },
  { kind: "box-indexer", cells: [76] },
  { kind: "allowed-digits", cells: [78], digits: [2, 5, 9] },
  { kind: "extra-region", cells: [62, 71, 80] },
  { kind: "difference", cells: [27, 28] },
  { kind: "difference", cells: [29, 38], value: 3 },
  { kind: "ratio", cells: [34, 35] },
  { kind: "xv", cells: [43, 44], sum: 10 },
  { kind: "xv", cells: [43, 52], sum: 5 },
  { kind: "inequality", cells: [46, 47] },
  { kind: "inequality", cells: [59, 50] },
  { kind: "non-consecutive" },
  { kind: "negative-ratio" },
  { kind: "negative-xv" },
]);

export const moreHouses = withClues(9, [{ kind: "windoku" }], { variant: "diagonal" });
