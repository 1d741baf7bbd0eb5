import { useSignal, useSignalEffect } from "@preact/signals";
import { Download } from "lucide-preact";
import type { Balance } from "pencilmark/lab";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { Choices } from "../../ui/Choices";
import { download } from "../../ui/handover";
import { memo } from "../../ui/memo";
import { MEASURES } from "../measures";
import { Card } from "../parts/Card";
import { Chart } from "../parts/Chart";
import { JobStatus } from "../parts/JobStatus";
import { Key } from "../parts/Key";
import { lab } from "../text/lab";
import { backboneChart, effortChart, LOOKS } from "./charts";
import { PointTable } from "./PointTable";
import { csvOf, pointsOf, tasksOf } from "./samples";
import { measure, type Sweep, sweep, sweepJob } from "./state";

export const CURVES_CARD = "lab-curves";

const text = lab.sweep;

/** Samples can come far faster than it is worth drawing them, and drawing would slow the sweep. */
const REDRAW_MS = 200;

const SYMBOLS: Record<Balance, string> = {
  random: "M-22 0a22 22 0 1 0 44 0a22 22 0 1 0-44 0",
  singly: "M-20-20h40v40h-40z",
  doubly: "M0-28 28 0 0 28-28 0z",
  fully: "M0-28 26 18H-26z",
};

export function CurvesCard() {
  const shown = useDrawnSweep();
  return (
    <Card id={CURVES_CARD} title={text.results} aside={<Outcome />}>
      <JobStatus canStop job={sweepJob} />
      {shown ? <Curves sweep={shown} /> : <p class="lab-empty">{text.empty}</p>}
    </Card>
  );
}

function useDrawnSweep(): Sweep | undefined {
  const drawn = useSignal(sweep.peek());
  useSignalEffect(() => {
    if (!sweepJob.progress.value) drawn.value = sweep.value;
  });
  useEffect(() => {
    const timer = setInterval(() => (drawn.value = sweep.value), REDRAW_MS);
    return () => clearInterval(timer);
  }, []);
  return drawn.value;
}

function Outcome() {
  const ended = sweepJob.progress.value ? undefined : sweep.value;
  const timeouts = ended?.samples.filter(({ status }) => status === "timeout").length ?? 0;
  return (
    <small role="status">{ended && text.outcome(ended.samples.length, tasksOf(ended.plan).length, timeouts)}</small>
  );
}

const Curves = memo(({ sweep }: { sweep: Sweep }) => {
  const { plan, samples, hardestHoles } = sweep;
  const by = measure.value;
  const points = pointsOf(plan, samples, by);
  const hasTimeouts = points.some(({ timeouts, backboneTimeouts }) => timeouts + backboneTimeouts > 0);
  const save = () => download(csvOf(plan, samples), `sweep-${plan.shape}.csv`);
  return (
    <>
      <div class="lab-toolbar">
        <Choices
          legend={text.effort}
          options={MEASURES}
          value={by}
          label={(option) => lab.measures[option].name}
          onChange={(option) => (measure.value = option)}
        />
        <button type="button" class="button" disabled={samples.length === 0} onClick={save}>
          <Download aria-hidden />
          {text.export}
        </button>
      </div>
      <p class="lab-note">{text.subject(plan.shape, plan.strategy)}</p>
      <Key
        entries={[
          ...plan.balances.map((balance): [string, ComponentChildren] => [
            lab.balances[balance].name,
            <path key={balance} d={SYMBOLS[balance]} transform="scale(1.4)" fill={LOOKS[balance].colour} />,
          ]),
          [text.expectedPeak(hardestHoles), <path key="peak" class="lab-peak" d="M0-50V50" />],
        ]}
      />
      <Chart label={text.effortChart(by)} options={(width) => effortChart(sweep, points, by, width)} />
      <Chart label={text.backboneChart} options={(width) => backboneChart(sweep, points, width)} />
      {hasTimeouts && <p class="lab-note">{text.timeoutKey}</p>}
      <PointTable points={points} measure={by} />
    </>
  );
});
