import { Choices } from "../../ui/Choices";
import { strategies } from "../engine";
import { MEASURES, TIME_LIMITS } from "../measures";
import { PuzzleCard } from "../PuzzleCard";
import { Card, reveal } from "../parts/Card";
import { Chart } from "../parts/Chart";
import { Checks, SelectField } from "../parts/fields";
import { Glossary } from "../parts/Glossary";
import { JobButton, JobStatus } from "../parts/JobStatus";
import { ReplayCard } from "../replay/ReplayCard";
import { subject } from "../subject";
import { lab } from "../text/lab";
import { effortChart } from "./chart";
import { ResultTable } from "./ResultTable";
import { chosen, compare, compareJob, GOALS, goal, leftOut, measure, rows, timeLimit } from "./state";

const text = lab.compare;
const RESULTS = "lab-results";

export function CompareView() {
  return (
    <>
      <div class="lab-setup">
        <PuzzleCard />
        <StrategiesCard />
      </div>
      <ResultsCard />
      <ReplayCard />
    </>
  );
}

function StrategiesCard() {
  const all = strategies.value.map(({ id }) => id);
  const isAll = leftOut.value.length === 0;
  const start = () => {
    void compare();
    reveal(RESULTS);
  };
  const toggleAll = (
    <button type="button" class="button quiet" onClick={() => (leftOut.value = isAll ? all : [])}>
      {isAll ? text.chooseNone : text.chooseAll}
    </button>
  );
  return (
    <Card title={text.strategies} aside={toggleAll}>
      <Checks
        legend={text.strategiesToRun}
        options={all}
        chosen={chosen.value.map(({ id }) => id)}
        name={(id) => lab.strategies[id].name}
        onChange={(ids) => (leftOut.value = all.filter((id) => !ids.includes(id)))}
      />
      <div class="lab-fields">
        <SelectField
          label={text.goal}
          options={GOALS}
          value={goal.value}
          name={(option) => text.goals[option]}
          onChange={(option) => (goal.value = option)}
        />
        <SelectField
          label={lab.fields.timeLimit}
          options={TIME_LIMITS}
          value={timeLimit.value}
          name={lab.seconds}
          onChange={(seconds) => (timeLimit.value = seconds)}
        />
      </div>
      <JobButton
        job={compareJob}
        label={text.run}
        isReady={subject.value !== undefined && chosen.value.length > 0}
        start={start}
      />
      <Glossary title={text.aboutStrategies} entries={all.map((id) => lab.strategies[id])} />
    </Card>
  );
}

function ResultsCard() {
  const isRunning = compareJob.progress.value !== undefined;
  const finished = rows.value.filter(({ run, refusal }) => run || refusal).length;
  const outcome = rows.value.length > 0 && !isRunning && text.outcome(finished, rows.value.length);
  return (
    <Card id={RESULTS} title={text.results} aside={<small role="status">{outcome}</small>}>
      <JobStatus canStop job={compareJob} />
      {rows.value.length === 0 ? <p class="lab-empty">{text.empty}</p> : <Results />}
    </Card>
  );
}

function Results() {
  const [shown, by] = [rows.value, measure.value];
  return (
    <>
      <ResultTable />
      {shown.map(
        ({ strategy, refusal }) =>
          refusal && (
            <p key={strategy} class="lab-note">
              {text.refusal(strategy, refusal)}
            </p>
          ),
      )}
      <Choices
        legend={text.chartOf}
        options={MEASURES}
        value={by}
        label={(option) => lab.measures[option].name}
        onChange={(option) => (measure.value = option)}
      />
      <Chart label={text.chart(by)} options={(width) => effortChart(shown, by, width)} />
      <Glossary title={lab.aboutMeasures} entries={MEASURES.map((option) => lab.measures[option])} />
    </>
  );
}
