// Clues that stand between cells: on a side, or on a corner.
import type { ComponentChildren } from "preact";
import { type Layout, symbolOf } from "../../../game/puzzle";
import { centreOf } from "../geometry";
import type { ClueShape, Drawer } from "./drawer";

const USUAL_VALUES: Partial<Record<string, number>> = { difference: 1, ratio: 2 };
const ROMAN: Partial<Record<number, string>> = { 5: "V", 10: "X", 15: "XV" };

function amid(layout: Layout, cells: number[], mark: ComponentChildren): ClueShape {
  const points = cells.map((cell) => centreOf(layout, cell));
  const middle = (values: number[]) => (Math.min(...values) + Math.max(...values)) / 2;
  const [x, y] = [middle(points.map((point) => point.x)), middle(points.map((point) => point.y))];
  return { over: <g transform={`translate(${x} ${y})`}>{mark}</g> };
}

export const dot: Drawer = ({ kind, cells, value }, layout) => {
  const isUsual = value === undefined || value === USUAL_VALUES[kind];
  return amid(
    layout,
    cells,
    <>
      <circle class="dot" r={isUsual ? 11 : 14} />
      {!isUsual && <text class="small">{value}</text>}
    </>,
  );
};

export const xv: Drawer = ({ cells, sum = 0 }, layout) =>
  amid(
    layout,
    cells,
    <>
      <circle class="backing" r={14} />
      <text class="letter">{ROMAN[sum] ?? sum}</text>
    </>,
  );

export const inequality: Drawer = ({ cells }, layout) => {
  const [less, greater] = [centreOf(layout, cells[0] ?? 0), centreOf(layout, cells[1] ?? 0)];
  const angle = (Math.atan2(greater.y - less.y, greater.x - less.x) * 180) / Math.PI;
  const signs = ["halo", "sign"].map((part) => (
    <path key={part} class={part} d="M7-12-8 0 7 12" transform={`rotate(${angle})`} />
  ));
  return amid(layout, cells, signs);
};

export const quadruple: Drawer = ({ cells, digits }, layout) => {
  const rows = [digits.slice(0, 2), digits.slice(2)].filter(({ length }) => length > 0);
  return amid(
    layout,
    cells,
    <>
      <circle class="dot" r={26} />
      {rows.map((row, index) => (
        <text key={index} class="small" y={(index - (rows.length - 1) / 2) * 20}>
          {row.map((digit) => symbolOf(layout, digit)).join(" ")}
        </text>
      ))}
    </>,
  );
};
