// The layout itself: lines, boxes, regions, diagonals and windows.
import { useMemo } from "preact/hooks";
import { housesOfKind, type Layout } from "../../game/puzzle";
import { boxLines, CELL, cellLines, extraArea, outline } from "./geometry";

export function Lines({ layout }: { layout: Layout }) {
  return useMemo(() => {
    return (
      <>
        <path class="cell-lines" d={cellLines(layout)} />
        <path class="box-lines" d={boxLines(layout)} data-variant={layout.variant} />
        {layout.variant !== "diagonal" && (
          <path
            class="extra-edges"
            d={housesOfKind(layout, "extra")
              .map((cells) => outline(layout, cells))
              .join("")}
          />
        )}
      </>
    );
  }, [layout]);
}

export function HouseShading({ layout }: { layout: Layout }) {
  return useMemo(() => {
    const side = layout.size * CELL;
    return (
      <>
        <path class="extra-houses" d={extraArea(layout)} />
        {layout.variant === "diagonal" && <path class="diagonals" d={`M0 0L${side} ${side}M${side} 0L0 ${side}`} />}
      </>
    );
  }, [layout]);
}
