import { describe, expect, test } from "vitest";
import { effortScale } from "../../web/src/lab/measures";
import { csvOf, holeCounts, type Plan, pointsOf, type Sample, tasksOf } from "../../web/src/lab/sweep/samples";

const plan: Plan = {
  shape: "3x3",
  balances: ["random", "doubly"],
  strategy: "matching",
  from: 40,
  to: 60,
  points: 3,
  instances: 2,
  timeoutSeconds: 1,
  backbone: "exact",
  seed: 7,
};

function sample(nodes: number, status: Sample["status"] = "solved", fraction: number | null = 0.5): Sample {
  return {
    balance: "random",
    holes: 50,
    seed: 7,
    status,
    stats: { nodes, failures: 2, removals: 3, milliseconds: 4.26 },
    backbone: { status: fraction === null ? "timeout" : "ok", fraction },
  };
}

const pointOf = (...samples: Sample[]) => pointsOf(plan, samples, "nodes")[0];

describe("a sweep's plan", () => {
  test("spreads its points evenly, whichever end is given first, and never repeats one", () => {
    expect(holeCounts(plan)).toEqual([40, 50, 60]);
    expect(holeCounts({ ...plan, from: 60, to: 40 })).toEqual([40, 50, 60]);
    expect(holeCounts({ ...plan, to: 42, points: 20 })).toEqual([40, 41, 42]);
    expect(holeCounts({ ...plan, to: 40 })).toEqual([40]);
  });

  test("visits every point once before any twice, each time with another seed", () => {
    const tasks = tasksOf(plan);
    expect(tasks).toHaveLength(12);
    expect(new Set(tasks.slice(0, 6).map(({ balance, holes }) => balance + holes)).size).toBe(6);
    expect(new Set(tasks.map(({ seed }) => seed)).size).toBe(12);
  });
});

describe("a point", () => {
  test("has the median effort, and exists only once it has a sample", () => {
    expect(pointsOf(plan, [sample(9), sample(1), sample(100)], "nodes")).toMatchObject([{ effort: 9, count: 3 }]);
    expect(pointOf(sample(1), sample(4), sample(10), sample(100))?.effort).toBe(7);
  });

  test("ranks a time-out above every finished run, however little it had counted", () => {
    const point = pointOf(sample(1, "timeout"), sample(10), sample(20));
    expect(point).toMatchObject({ effort: 20, timeouts: 1, isLowerBound: false });
  });

  test("is only a lower bound once half its runs have timed out", () => {
    expect(pointOf(sample(30, "timeout"), sample(10))).toMatchObject({ effort: 20, isLowerBound: true });
  });

  test("averages the backbones that were found, and counts the rest", () => {
    const [low, high, cut] = [sample(1, "solved", 0), sample(1, "solved", 0.5), sample(1, "solved", null)];
    expect(pointOf(low, high, cut)).toMatchObject({ backbone: 0.25, backboneTimeouts: 1 });
    expect(pointOf(cut)).toMatchObject({ backbone: undefined, backboneTimeouts: 1 });
  });
});

test("the CSV has a row for each instance, time-outs included", () => {
  expect(csvOf(plan, [sample(1), sample(5, "timeout", null)]).split("\n")).toEqual([
    "box,balance,holes,seed,strategy,limit_seconds,status,nodes,failures,removals,milliseconds,backbone_method,backbone_status,backbone_fraction",
    "3x3,random,50,7,matching,1,solved,1,2,3,4.3,exact,ok,0.5000",
    "3x3,random,50,7,matching,1,timeout,5,2,3,4.3,exact,timeout,",
    "",
  ]);
});

test("an effort axis has room for zero, and only a few ticks however far it reaches", () => {
  expect(effortScale([]).ticks).toEqual([0, 1, 10]);
  expect(effortScale([0, 2500])).toMatchObject({ domain: [0, 2500], ticks: [0, 1, 10, 100, 1000] });
  expect(effortScale([3e7]).ticks).toEqual([0, 10, 1e3, 1e5, 1e7]);
});
