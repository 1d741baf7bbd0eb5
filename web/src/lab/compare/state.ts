// Running several strategies on one puzzle.
import { computed, signal } from "@preact/signals";
import type { Run, StrategyId } from "pencilmark/lab";
import { Refusal } from "../../engine/engines";
import { inputOf, labEngine, strategies } from "../engine";
import { Job } from "../job";
import type { Measure } from "../measures";
import { forgetReplay, record, replay, replayJob } from "../replay/state";
import { subject } from "../subject";
import { lab } from "../text/lab";

export const GOALS = ["first", "proof"] as const;

const IDEAL_NODES = 30;

export interface Row {
  strategy: StrategyId;
  /** Missing until the strategy has had its turn. */
  run?: Pick<Run, "status" | "stats">;
  /** Why the strategy does not take a board this large. */
  refusal?: string;
  isForClues?: boolean;
}

export const leftOut = signal<StrategyId[]>([]);
export const goal = signal<(typeof GOALS)[number]>("first");
export const timeLimit = signal(1);
export const measure = signal<Measure>("nodes");
export const rows = signal<Row[]>([]);
export const compareJob = new Job();

export const chosen = computed(() => strategies.value.filter(({ id }) => !leftOut.value.includes(id)));

/** Those of the table, which a replay follows even if the form has been changed since. */
let limits = { first: true, timeoutSeconds: 1 };

subject.subscribe(() => {
  compareJob.cancel();
  rows.value = [];
  forgetReplay();
});

export async function compare(): Promise<void> {
  const puzzle = subject.value;
  if (!puzzle) return;
  limits = { first: goal.value === "first", timeoutSeconds: timeLimit.value };
  forgetReplay();
  const queue = chosen.value.map(({ id }) => id);
  rows.value = queue.map((strategy) => ({ strategy }));
  const isDone = await compareJob.start(lab.starting, async (signal, report) => {
    for (const [index, strategy] of queue.entries()) {
      report({ text: lab.compare.running(strategy, index + 1, queue.length), share: index / queue.length });
      const row = await labEngine.call("run", [inputOf(puzzle), { ...limits, strategy }], { signal }).then(
        (run): Row => ({ strategy, run }),
        (error: unknown): Row => {
          if (error instanceof Refusal)
            return { strategy, refusal: error.message, isForClues: error.coded.code === "clue-not-honoured" };
          throw error;
        },
      );
      signal.throwIfAborted();
      rows.value = rows.value.with(index, row);
    }
  });
  const finished = rows.value.filter(({ run }) => run && run.status !== "timeout");
  const best = finished.toSorted((a, b) => distanceFromIdeal(b) - distanceFromIdeal(a)).at(-1);
  const hasChosen = replay.value !== undefined || replayJob.progress.value !== undefined;
  if (isDone && best && !hasChosen) await replayOf(best.strategy);
}

/** The search to show first has a dead end, and is neither over at once nor too long to follow. */
function distanceFromIdeal({ run }: Row): number {
  return run?.stats.failures ? Math.abs(Math.log((run.stats.nodes + 1) / IDEAL_NODES)) : Number.MAX_SAFE_INTEGER;
}

/** A search is recorded by running it again, so that recording does not count in the table's times. */
export async function replayOf(strategy: StrategyId): Promise<void> {
  if (subject.value) await record(subject.value, { ...limits, strategy });
}
