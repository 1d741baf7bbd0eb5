// Solving many instances, from few holes to many.
import { signal } from "@preact/signals";
import { balancesFor, boxOf, type Shape, sizeOf } from "../boxes";
import { labEngine, strategies } from "../engine";
import { Job } from "../job";
import type { Measure } from "../measures";
import { lab } from "../text/lab";
import { type Plan, type Sample, type Task, tasksOf } from "./samples";

export interface Sweep {
  plan: Plan;
  /** Where the published formula puts the peak. */
  hardestHoles: number;
  samples: Sample[];
}

/** As shares of the cells. The peak lies between them on every board offered. */
const [FEWEST_HOLES, MOST_HOLES] = [0.45, 0.75];

/** Clause learning finds the boards that can be swept in seconds too easy to show a peak. */
const USUAL_STRATEGY = "matching-weighted";

function rangeFor(shape: Shape): Pick<Plan, "shape" | "from" | "to"> {
  const cells = sizeOf(shape) ** 2;
  return { shape, from: Math.round(FEWEST_HOLES * cells), to: Math.round(MOST_HOLES * cells) };
}

export const plan = signal<Plan>({
  ...rangeFor("4x5"),
  balances: ["random", "doubly"],
  strategy: USUAL_STRATEGY,
  points: 13,
  instances: 5,
  timeoutSeconds: 0.25,
  backbone: "look-ahead",
  seed: 1,
});
export const sweep = signal<Sweep | undefined>(undefined);
export const measure = signal<Measure>("failures");
export const sweepJob = new Job();

export const strategiesFor = (shape: Shape) =>
  strategies.value.filter(({ largestSize }) => largestSize >= sizeOf(shape)).map(({ id }) => id);

export function changePlan(change: Partial<Plan>): void {
  plan.value = { ...plan.value, ...change };
}

/** Keeps what still fits the new shape. */
export function changeShape(shape: Shape): void {
  const { balances, strategy } = plan.value;
  changePlan({
    ...rangeFor(shape),
    balances: balances.filter((balance) => balancesFor(shape).includes(balance)),
    strategy: strategiesFor(shape).includes(strategy) ? strategy : USUAL_STRATEGY,
  });
}

export async function runSweep(): Promise<void> {
  const planned = plan.value;
  const tasks = tasksOf(planned);
  await sweepJob.start(lab.starting, async (signal, report) => {
    const hardestHoles = await labEngine.call("hardestHoles", [boxOf(planned.shape)], { signal });
    let samples: Sample[] = [];
    const publish = () => {
      signal.throwIfAborted();
      sweep.value = { plan: planned, hardestHoles, samples };
      report({ text: lab.sweep.running(samples.length, tasks.length), share: samples.length / tasks.length });
    };
    publish();
    for (const task of tasks) {
      samples = [...samples, await takeSample(planned, task, signal)];
      publish();
    }
  });
}

async function takeSample(planned: Plan, task: Task, signal: AbortSignal): Promise<Sample> {
  const { shape, strategy, timeoutSeconds } = planned;
  const { puzzle, box } = await labEngine.call("instance", [{ ...task, box: boxOf(shape) }], { signal });
  const input = { puzzle, box };
  const { status, stats } = await labEngine.call("run", [input, { strategy, first: true, timeoutSeconds }], { signal });
  const exact = planned.backbone === "exact";
  const backbone = await labEngine.call("backbone", [input, { exact, timeoutSeconds }], { signal });
  return { ...task, status, stats, backbone: { status: backbone.status, fraction: backbone.fraction } };
}
