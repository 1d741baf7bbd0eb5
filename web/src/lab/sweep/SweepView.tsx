import { BALANCES, balancesFor, SHAPES, shapeName, sizeOf } from "../boxes";
import { TIME_LIMITS } from "../measures";
import { Card, reveal } from "../parts/Card";
import { Checks, LARGEST_SEED, NumberField, SelectField } from "../parts/fields";
import { Glossary } from "../parts/Glossary";
import { JobButton } from "../parts/JobStatus";
import { lab } from "../text/lab";
import { CURVES_CARD, CurvesCard } from "./CurvesCard";
import { changePlan, changeShape, plan, runSweep, strategiesFor, sweepJob } from "./state";

const text = lab.sweep;
const BACKBONES = ["look-ahead", "exact"] as const;
const MOST_POINTS = 50;
const MOST_INSTANCES = 100;

export function SweepView() {
  return (
    <>
      <div class="lab-setup">
        <PlanCard />
      </div>
      <CurvesCard />
    </>
  );
}

function PlanCard() {
  const { shape, balances, strategy, timeoutSeconds, backbone } = plan.value;
  const cells = sizeOf(shape) ** 2;
  const number = (
    name: "from" | "to" | "points" | "instances" | "seed",
    label: string,
    least: number,
    most: number,
  ) => (
    <NumberField
      {...{ label, least, most }}
      value={plan.value[name]}
      onChange={(value) => changePlan({ [name]: value })}
    />
  );
  const start = () => {
    void runSweep();
    reveal(CURVES_CARD);
  };
  return (
    <Card title={text.title}>
      <p class="lab-note">{text.about}</p>
      <div class="lab-fields">
        <SelectField label={lab.fields.box} options={SHAPES} value={shape} name={shapeName} onChange={changeShape} />
        <SelectField
          label={text.backbone}
          options={BACKBONES}
          value={backbone}
          name={(option) => text.backbones[option]}
          onChange={(backbone) => changePlan({ backbone })}
        />
        <SelectField
          isWide
          label={lab.fields.strategy}
          options={strategiesFor(shape)}
          value={strategy}
          name={(id) => lab.strategies[id].name}
          onChange={(strategy) => changePlan({ strategy })}
        />
      </div>
      <Checks
        legend={lab.fields.balance}
        options={balancesFor(shape)}
        chosen={balances}
        name={(balance) => lab.balances[balance].name}
        onChange={(balances) => changePlan({ balances })}
      />
      <div class="lab-fields">
        {number("from", text.from, 0, cells)}
        {number("to", text.to, 0, cells)}
        {number("points", text.points, 2, MOST_POINTS)}
        {number("instances", text.instances, 1, MOST_INSTANCES)}
        <SelectField
          label={lab.fields.timeLimit}
          options={TIME_LIMITS}
          value={timeoutSeconds}
          name={lab.seconds}
          onChange={(timeoutSeconds) => changePlan({ timeoutSeconds })}
        />
        {number("seed", lab.fields.seed, 0, LARGEST_SEED)}
      </div>
      <JobButton job={sweepJob} label={text.run} isReady={balances.length > 0} start={start} />
      <Glossary title={text.aboutTerms} entries={[...BALANCES.map((name) => lab.balances[name]), ...text.terms]} />
    </Card>
  );
}
