import { useId } from "preact/hooks";

interface Props<Value> {
  legend: string;
  options: readonly Value[];
  value: Value | undefined;
  label: (option: Value) => string;
  onChange: (option: Value) => void;
}

/** One choice among a few, as a row of chips. */
export function Choices<Value extends string | number>({ legend, options, value, label, onChange }: Props<Value>) {
  const name = useId();
  return (
    <fieldset class="choices">
      <legend>{legend}</legend>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {label(option)}
        </label>
      ))}
    </fieldset>
  );
}
