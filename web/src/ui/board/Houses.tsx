// The layout itself: lines, boxes, regions, diagonals and windows.
import { useMemo } from "preact/hooks";
import type { Layout } from "../../game/puzzle";
import { boxLines, CELL, cellLines, centreOf, extraArea, extraHouses, outline, pointText, towards } from "./geometry";

export function Lines({ layout }: { layout: Layout }) {
  return useMemo(() => {
    return (
      <>
        <path class="cell-lines" d={cellLines(layout)} />
        <path class="box-lines" d={boxLines(layout)} data-variant={layout.variant} />
        <path
          class="extra-edges"
          d={extraHouses(layout, "window", "extra")
            .map((cells) => outline(layout, cells))
            .join("")}
        />
      </>
    );
  }, [layout]);
}

export function HouseShading({ layout }: { layout: Layout }) {
  return useMemo(() => {
    const fromCornerToCorner = (cells: number[]) => {
      const [first, last] = [centreOf(layout, cells[0] ?? 0), centreOf(layout, cells.at(-1) ?? 0)];
      const beyond = -CELL / Math.SQRT2;
      return `M${pointText(towards(first, last, beyond))}L${pointText(towards(last, first, beyond))}`;
    };
    return (
      <>
        <path class="extra-houses" d={extraArea(layout)} />
        <path class="diagonals" d={extraHouses(layout, "diagonal").map(fromCornerToCorner).join("")} />
      </>
    );
  }, [layout]);
}
