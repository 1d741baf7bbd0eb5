// The layout itself: lines, boxes, regions, diagonals and windows.
import { useMemo } from "preact/hooks";
import { housesOfKind, type Layout } from "../../game/puzzle";
import { range } from "../../game/variants";
import { area, CELL, outline } from "./geometry";

export function Lines({ layout }: { layout: Layout }) {
  return useMemo(() => {
    const side = layout.size * CELL;
    const thin = range(1, layout.size - 1).map((index) => `M0 ${index * CELL}h${side}M${index * CELL} 0v${side}`);
    const thick = housesOfKind(layout, "box").map((cells) => outline(layout, cells));
    return (
      <>
        <path class="cell-lines" d={thin.join("")} />
        <path class="box-lines" d={`M0 0h${side}v${side}H0z${thick.join("")}`} />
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
        <path class="extra-houses" d={area(layout, [...new Set(housesOfKind(layout, "extra").flat())])} />
        {layout.variant === "diagonal" && <path class="diagonals" d={`M0 0L${side} ${side}M${side} 0L0 ${side}`} />}
      </>
    );
  }, [layout]);
}
