// The layout itself: lines, boxes, regions, diagonals and windows.
import { useMemo } from "preact/hooks";
import { housesOfKind, type Layout } from "../../game/puzzle";
import { range } from "../../game/variants";
import { area, CELL, outline } from "./geometry";

const REGION_TONES = 5;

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
    const regions = layout.variant === "jigsaw" ? housesOfKind(layout, "box") : [];
    const tones = tonesOf(layout, regions);
    return (
      <>
        {regions.map((cells, index) => (
          <path key={cells[0]} class="region" data-tone={tones[index]} d={area(layout, cells)} />
        ))}
        <path class="extra-houses" d={area(layout, [...new Set(housesOfKind(layout, "extra").flat())])} />
        {layout.variant === "diagonal" && <path class="diagonals" d={`M0 0L${side} ${side}M${side} 0L0 ${side}`} />}
      </>
    );
  }, [layout]);
}

/** A tone for each region that, where there are enough, no neighbour has. */
function tonesOf({ size }: Layout, regions: number[][]): number[] {
  const toneOfCell = new Map<number, number>();
  return regions.map((cells, index) => {
    const around = cells.flatMap((cell) => [cell - 1, cell + 1, cell - size, cell + size]);
    const taken = new Set(around.map((cell) => toneOfCell.get(cell)));
    const inTurn = range(index, index + REGION_TONES - 1).map((tone) => tone % REGION_TONES);
    const tone = inTurn.find((free) => !taken.has(free)) ?? 0;
    for (const cell of cells) toneOfCell.set(cell, tone);
    return tone;
  });
}
