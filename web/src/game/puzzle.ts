import type { Box, Puzzle as EnginePuzzle, Level, Variant } from "pencilmark";

/** A board's shape. Houses are rows, then columns, then boxes, then any others. */
export interface Layout {
  size: number;
  box: Box;
  houses: number[][];
  variant?: Variant;
}

export interface Puzzle extends Layout {
  /** The givens as the engine writes them. */
  line: string;
  /** Row by row, with 0 for a blank. */
  givens: number[];
  level?: Level;
  rating?: number;
}

export function toPuzzle(source: EnginePuzzle & { level?: Level; rating?: number }): Puzzle {
  const { puzzle: line, size, box, houses, givens, variant, level, rating } = source;
  return { line, size, box, houses, givens, variant: variant === "classic" ? undefined : variant, level, rating };
}

export const rowOf = ({ size }: Layout, cell: number) => Math.floor(cell / size);
export const columnOf = ({ size }: Layout, cell: number) => cell % size;
export const digitsOf = ({ size }: Layout) => Array.from({ length: size }, (_, index) => index + 1);
export const cellsOf = ({ houses }: Layout, house: number) => houses[house] ?? [];

export type HouseKind = "row" | "column" | "box" | "extra";

export function houseKind({ size, houses }: Layout, house: number): HouseKind {
  if (house < size) return "row";
  if (house < 2 * size) return "column";
  // A Latin square has no boxes. A jigsaw's regions stand in their place.
  return house < 3 * size && houses.length >= 3 * size ? "box" : "extra";
}

export function housesOfKind(layout: Layout, kind: HouseKind): number[][] {
  return layout.houses.filter((_, house) => houseKind(layout, house) === kind);
}

/** The houses that hold all of these cells. */
export function sharedHouses(layout: Layout, cells: number[]): number[] {
  return layout.houses.flatMap((members, house) => (cells.every((cell) => members.includes(cell)) ? [house] : []));
}

/** The other cells that share a house with this one. */
export function peersOf(layout: Layout, cell: number): Set<number> {
  const peers = new Set(layout.houses.filter((members) => members.includes(cell)).flat());
  peers.delete(cell);
  return peers;
}

const SYMBOLS = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

export function symbolOf({ size }: Layout, digit: number): string {
  return size <= SYMBOLS.length ? SYMBOLS.charAt(digit - 1) : String(digit);
}

/** The digit that a typed character stands for on this board. */
export function digitFor(layout: Layout, character: string): number | undefined {
  return digitsOf(layout).find((digit) => symbolOf(layout, digit) === character.toUpperCase());
}
