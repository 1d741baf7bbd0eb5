// Planning a sweep, and summing up its samples.
import type { Backbone, Balance, Effort, Run, StrategyId } from "pencilmark/lab";
import type { Shape } from "../boxes";
import type { Measure } from "../measures";

export interface Plan {
  shape: Shape;
  balances: Balance[];
  strategy: StrategyId;
  /** The fewest and the most holes. */
  from: number;
  to: number;
  points: number;
  /** For each point and balance. */
  instances: number;
  timeoutSeconds: number;
  backbone: "look-ahead" | "exact";
  seed: number;
}

export interface Task {
  balance: Balance;
  holes: number;
  seed: number;
}

export interface Sample extends Task {
  status: Run["status"];
  stats: Effort;
  backbone: Pick<Backbone, "status" | "fraction">;
}

/** The samples of one balance at one number of holes. */
export interface Point {
  balance: Balance;
  holes: number;
  count: number;
  timeouts: number;
  /** The median. */
  effort: number;
  /** The median falls on a time-out, so the true one is at least this. */
  isLowerBound: boolean;
  /** The mean of the backbones that were found in time. */
  backbone: number | undefined;
  backboneTimeouts: number;
}

export function holeCounts({ from, to, points }: Plan): number[] {
  const [least, span] = [Math.min(from, to), Math.abs(to - from)];
  const spread = Array.from({ length: points }, (_, index) => least + (span * index) / Math.max(1, points - 1));
  return [...new Set(spread.map(Math.round))];
}

/** In rounds of one instance a point, so that the whole curve shows early and then settles. */
export function tasksOf(plan: Plan): Task[] {
  const counts = holeCounts(plan);
  const round = counts.flatMap((holes) => plan.balances.map((balance) => ({ balance, holes })));
  return Array.from({ length: plan.instances }, () => round)
    .flat()
    .map((task, index) => ({ ...task, seed: plan.seed + index }));
}

const isTimeout = ({ status }: { status: string }) => status === "timeout";

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A time-out ranks above every finished run, whatever it had counted when it was stopped. */
function medianOf(samples: Sample[], measure: Measure): Pick<Point, "effort" | "isLowerBound"> {
  const ranked = samples.toSorted(
    (a, b) => Number(isTimeout(a)) - Number(isTimeout(b)) || a.stats[measure] - b.stats[measure],
  );
  const middle = ranked.slice(Math.ceil(ranked.length / 2) - 1, Math.floor(ranked.length / 2) + 1);
  return { effort: mean(middle.map(({ stats }) => stats[measure])), isLowerBound: middle.some(isTimeout) };
}

export function pointsOf(plan: Plan, samples: Sample[], measure: Measure): Point[] {
  return plan.balances.flatMap((balance) =>
    holeCounts(plan).flatMap((holes) => {
      const here = samples.filter((sample) => sample.balance === balance && sample.holes === holes);
      if (here.length === 0) return [];
      const fractions = here.flatMap(({ backbone }) => backbone.fraction ?? []);
      return {
        balance,
        holes,
        count: here.length,
        timeouts: here.filter(isTimeout).length,
        ...medianOf(here, measure),
        backbone: fractions.length > 0 ? mean(fractions) : undefined,
        backboneTimeouts: here.filter(({ backbone }) => isTimeout(backbone)).length,
      };
    }),
  );
}

/** One row an instance, with all that is needed to make it again. No value needs quoting. */
export function csvOf(plan: Plan, samples: Sample[]): string {
  const columns: Record<string, (sample: Sample) => string | number> = {
    box: () => plan.shape,
    balance: ({ balance }) => balance,
    holes: ({ holes }) => holes,
    seed: ({ seed }) => seed,
    strategy: () => plan.strategy,
    limit_seconds: () => plan.timeoutSeconds,
    status: ({ status }) => status,
    nodes: ({ stats }) => stats.nodes,
    failures: ({ stats }) => stats.failures,
    removals: ({ stats }) => stats.removals,
    milliseconds: ({ stats }) => stats.milliseconds.toFixed(1),
    backbone_method: () => plan.backbone,
    backbone_status: ({ backbone }) => backbone.status,
    backbone_fraction: ({ backbone }) => backbone.fraction?.toFixed(4) ?? "",
  };
  const rows = samples.map((sample) => Object.values(columns).map((column) => column(sample)));
  return [Object.keys(columns), ...rows].map((row) => `${row.join(",")}\n`).join("");
}
