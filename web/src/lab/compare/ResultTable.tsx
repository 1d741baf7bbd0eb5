import { CirclePlay } from "lucide-preact";
import { strategies } from "../engine";
import { MEASURES } from "../measures";
import { reveal } from "../parts/Card";
import { REPLAY_CARD } from "../replay/ReplayCard";
import { replay } from "../replay/state";
import { lab } from "../text/lab";
import { compareJob, type Row, replayOf, rows } from "./state";

const text = lab.compare;

export function ResultTable() {
  return (
    <table class="lab-table lab-runs" aria-label={text.results}>
      <thead>
        <tr>
          <th scope="col">{lab.fields.strategy}</th>
          <th scope="col">{text.status}</th>
          {MEASURES.map((measure) => (
            <th key={measure} scope="col">
              {lab.measures[measure].name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.value.map((row) => (
          <ResultRow key={row.strategy} {...row} />
        ))}
      </tbody>
    </table>
  );
}

function statusOf({ strategy, run, refusal, isForClues }: Row): string {
  if (refusal) return isForClues ? text.takesNoClues : text.refused;
  if (!run) return compareJob.progress.value ? text.waiting : text.notRun;
  // A strategy that may never finish has a budget of its own besides the time limit.
  const isComplete = strategies.value.some(({ id, complete }) => id === strategy && complete);
  return run.status === "timeout" && !isComplete ? text.gaveUp : lab.statuses[run.status];
}

function ResultRow(row: Row) {
  const { strategy, run } = row;
  const show = () => {
    void replayOf(strategy);
    reveal(REPLAY_CARD);
  };
  return (
    <tr data-status={run?.status ?? "missing"}>
      <th scope="row">
        <button
          type="button"
          aria-label={text.replay(strategy)}
          aria-current={replay.value?.strategy === strategy}
          disabled={!run}
          onClick={show}
        >
          <CirclePlay aria-hidden />
          {lab.strategies[strategy].name}
        </button>
      </th>
      <td>{statusOf(row)}</td>
      {MEASURES.map((measure) => (
        <td key={measure}>{run && lab.amount(measure, run.stats[measure])}</td>
      ))}
    </tr>
  );
}
