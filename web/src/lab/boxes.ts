// The box shapes that the lab offers for instances.
import type { Box } from "pencilmark";
import type { Balance } from "pencilmark/lab";
import { lab } from "./text/lab";

export const SHAPES = ["2x3", "3x3", "3x4", "4x4", "2x8", "3x6", "2x9", "4x5", "2x10", "4x6", "5x5", "5x6"] as const;
export const BALANCES: readonly Balance[] = ["random", "singly", "doubly", "fully"];

export type Shape = (typeof SHAPES)[number];

export function boxOf(shape: Shape): Box {
  const [rows, columns] = shape.split("x");
  return [Number(rows), Number(columns)];
}

export const sizeOf = (shape: Shape) => boxOf(shape)[0] * boxOf(shape)[1];

export const shapeName = (shape: Shape) => lab.shape(shape, sizeOf(shape));

export function balancesFor(shape: Shape): Balance[] {
  const [rows, columns] = boxOf(shape);
  return BALANCES.filter((balance) => balance !== "fully" || rows === columns);
}
