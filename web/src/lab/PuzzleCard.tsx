import { Dices } from "lucide-preact";
import { useId } from "preact/hooks";
import { Choices } from "../ui/Choices";
import { IconButton } from "../ui/IconButton";
import { balancesFor, SHAPES, shapeName, sizeOf } from "./boxes";
import { Card } from "./parts/Card";
import { LARGEST_SEED, NumberField, SelectField } from "./parts/fields";
import { Failure } from "./parts/JobStatus";
import {
  changeInstance,
  chooseSource,
  instanceChoice,
  loadSubject,
  pasted,
  SOURCES,
  source,
  subject,
  subjectJob,
} from "./subject";
import { lab } from "./text/lab";

const text = lab.puzzle;

export function PuzzleCard() {
  const summary = subject.value && text.summary(subject.value);
  return (
    <Card title={text.title} aside={<small role="status">{subjectJob.progress.value?.text ?? summary}</small>}>
      <Choices
        legend={text.source}
        options={SOURCES}
        value={source.value}
        label={(name) => text.sources[name]}
        onChange={chooseSource}
      />
      {source.value === "pasted" && <PasteField />}
      {source.value === "instance" && <InstanceFields />}
      <Failure job={subjectJob} />
    </Card>
  );
}

function PasteField() {
  const id = useId();
  const read = (event: Event) => {
    event.preventDefault();
    void loadSubject();
  };
  return (
    <form class="field" onSubmit={read}>
      <label for={id}>{text.paste}</label>
      <textarea
        id={id}
        rows={2}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        value={pasted.value}
        onInput={({ currentTarget }) => (pasted.value = currentTarget.value)}
      />
      <button type="submit" class="button" disabled={pasted.value.trim() === ""}>
        {text.read}
      </button>
    </form>
  );
}

function InstanceFields() {
  const { shape, balance, holes, seed } = instanceChoice.value;
  return (
    <div class="lab-fields">
      <SelectField
        label={lab.fields.box}
        options={SHAPES}
        value={shape}
        name={shapeName}
        onChange={(shape) => changeInstance({ shape, holes: undefined })}
      />
      <SelectField
        label={lab.fields.balance}
        options={balancesFor(shape)}
        value={balance}
        name={(option) => lab.balances[option].name}
        onChange={(balance) => changeInstance({ balance })}
      />
      <NumberField
        label={lab.fields.holes}
        value={holes ?? subject.value?.givens.filter((digit) => digit === 0).length}
        least={0}
        most={sizeOf(shape) ** 2}
        onChange={(holes) => changeInstance({ holes })}
      />
      <div class="lab-seed">
        <NumberField
          label={lab.fields.seed}
          value={seed}
          least={0}
          most={LARGEST_SEED}
          onChange={(seed) => changeInstance({ seed })}
        />
        <IconButton icon={Dices} label={text.another} onClick={() => changeInstance({ seed: seed + 1 })} />
      </div>
    </div>
  );
}
