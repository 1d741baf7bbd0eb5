import { barX, type PlotOptions, text } from "@observablehq/plot";
import { effortScale, type Measure } from "../measures";
import { lab } from "../text/lab";
import type { Row } from "./state";

const ROW_HEIGHT = 20;
const AXIS_HEIGHT = 38;
const ROOM_FOR_EVERY_TICK = 400;

/** A bar for each strategy. One that ran out of time is hollow, and its label says "at least". */
export function effortChart(rows: Row[], measure: Measure, width: number): PlotOptions {
  const nameOf = ({ strategy }: Row) => lab.strategies[strategy].name;
  const names = rows.filter(({ refusal }) => !refusal).map(nameOf);
  const bars = rows.flatMap((row) => {
    if (!row.run) return [];
    const value = row.run.stats[measure];
    const isCut = row.run.status === "timeout";
    return [{ name: nameOf(row), value, isCut, label: lab.amount(measure, value, isCut) }];
  });
  const place = { x: "value", y: "name" };
  const scale = effortScale(bars.map(({ value }) => value));
  return {
    height: names.length * ROW_HEIGHT + AXIS_HEIGHT,
    marginTop: 0,
    marginLeft: 118,
    marginRight: 58,
    marginBottom: AXIS_HEIGHT,
    x: {
      ...scale,
      ticks: scale.ticks.filter((tick) => tick !== 1 || width >= ROOM_FOR_EVERY_TICK),
      label: lab.compare.axis(measure),
      labelAnchor: "center",
      labelArrow: false,
      tickFormat: lab.tick,
      grid: true,
    },
    y: { label: null, domain: names, tickSize: 0, padding: 0.35 },
    marks: [
      barX(
        bars.filter(({ isCut }) => !isCut),
        { ...place, fill: "var(--accent)", rx: 2 },
      ),
      barX(
        bars.filter(({ isCut }) => isCut),
        { ...place, stroke: "var(--amber)", strokeDasharray: "3 2", rx: 2 },
      ),
      text(bars, { ...place, text: "label", textAnchor: "start", dx: 5, fill: "var(--soft-ink)" }),
    ],
  };
}
