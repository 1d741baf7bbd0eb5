import { dot, line, type Markish, type PlotOptions, ruleX, text } from "@observablehq/plot";
import type { Balance } from "pencilmark/lab";
import { effortScale, type Measure } from "../measures";
import { lab } from "../text/lab";
import { holeCounts, type Point } from "./samples";
import type { Sweep } from "./state";

/** Each balance differs in colour, symbol and dashes. */
export const LOOKS = {
  random: { colour: "var(--teal)", symbol: "circle", dashes: "2 4" },
  singly: { colour: "var(--amber)", symbol: "square", dashes: "7 4" },
  doubly: { colour: "var(--accent)", symbol: "diamond2", dashes: "none" },
  fully: { colour: "var(--violet)", symbol: "triangle", dashes: "10 3 2 3" },
} as const satisfies Record<Balance, object>;

interface Reading {
  balance: Balance;
  holes: number;
  value: number | undefined;
  isHollow: boolean;
  timeouts: number;
}

const NARROW = 480;
const LANE_HEIGHT = 13;

export function effortChart(sweep: Sweep, points: Point[], measure: Measure, width: number): PlotOptions {
  const readings = points.map((point) => ({ ...point, value: point.effort, isHollow: point.isLowerBound }));
  const scale = effortScale(readings.map(({ value }) => value));
  const y = { ...scale, label: lab.sweep.effortAxis(measure), tickFormat: lab.tick };
  return chartOf(sweep, readings, y, width < NARROW ? 240 : 300, width);
}

export function backboneChart(sweep: Sweep, points: Point[], width: number): PlotOptions {
  const readings = points.map((point) => ({
    ...point,
    value: point.backbone,
    isHollow: point.backboneTimeouts > 0,
    timeouts: point.backboneTimeouts,
  }));
  const label = lab.sweep.backboneAxis(sweep.plan.backbone);
  return chartOf(sweep, readings, { domain: [0, 1], ticks: [0, 0.5, 1], label, tickFormat: lab.percent }, 200, width);
}

function chartOf(sweep: Sweep, readings: Reading[], y: PlotOptions["y"], height: number, width: number): PlotOptions {
  const { plan, hardestHoles } = sweep;
  const counts = holeCounts(plan);
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const peak = hardestHoles >= least && hardestHoles <= most ? [hardestHoles] : [];
  const ticks = Math.min(most - least, width < NARROW ? 5 : 10);
  const series = plan.balances.map((balance) => readings.filter((reading) => reading.balance === balance));
  const lanes = series.map((all) => all.filter(({ timeouts }) => timeouts > 0)).filter(({ length }) => length > 0);
  return {
    height,
    marginTop: 26,
    marginLeft: 42,
    marginRight: 10,
    marginBottom: 36,
    x: { domain: [least, most], inset: 10, ticks, tickFormat: "d", label: lab.fields.holes, labelArrow: false },
    y: { ...y, grid: true, labelArrow: false, tickSize: 0, insetTop: 8 + LANE_HEIGHT * lanes.length, insetBottom: 6 },
    marks: [
      ruleX(peak, { stroke: "var(--faint-ink)", strokeDasharray: "4 4" }),
      series.map(curveOf),
      lanes.map(timeoutsOf),
    ],
  };
}

function curveOf(readings: Reading[]): Markish {
  if (!readings[0]) return null;
  const { colour, symbol, dashes } = LOOKS[readings[0].balance];
  const place = { x: "holes", y: "value", stroke: colour };
  const fill = ({ isHollow }: Reading) => (isHollow ? "var(--surface)" : colour);
  return [
    line(readings, { ...place, strokeWidth: 2, strokeDasharray: dashes }),
    dot(readings, { ...place, symbol, r: 3.5, strokeWidth: 1.5, fill }),
  ];
}

/** Each balance counts its time-outs in a lane of its own above the curves, where none can hide another. */
function timeoutsOf(readings: Reading[], lane: number): Markish {
  if (!readings[0]) return null;
  const { colour, symbol } = LOOKS[readings[0].balance];
  const dy = lane * LANE_HEIGHT;
  const look = { fill: colour, fontSize: 11, fontWeight: 650, dy };
  return [
    dot([lane], { frameAnchor: "top-left", symbol, r: 2.5, fill: colour, dx: -37, dy: dy + 5 }),
    text([lab.sweep.timeoutLane], { ...look, frameAnchor: "top-left", dx: -31 }),
    text(readings, { ...look, frameAnchor: "top", x: "holes", text: "timeouts", stroke: "var(--surface)" }),
  ];
}
