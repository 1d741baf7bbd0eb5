// Labelled form controls.
import { Check, Plus } from "lucide-preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

export const LARGEST_SEED = 999_999_999;

interface SelectProps<Value> {
  label: string;
  options: readonly Value[];
  value: Value;
  name: (option: Value) => string;
  onChange: (option: Value) => void;
  isWide?: boolean;
}

export function SelectField<Value extends string | number>(props: SelectProps<Value>) {
  const { label, options, value, name, onChange, isWide } = props;
  const id = useId();
  return (
    <div class="lab-field" data-wide-field={isWide}>
      <label for={id}>{label}</label>
      <select
        id={id}
        class="select"
        value={value}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex] ?? value)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {name(option)}
          </option>
        ))}
      </select>
    </div>
  );
}

interface NumberProps {
  label: string;
  value: number | undefined;
  least: number;
  most: number;
  onChange: (value: number) => void;
}

/** A whole number. What is typed is brought into range, and the field shows what was taken. */
export function NumberField({ label, value, least, most, onChange }: NumberProps) {
  const id = useId();
  const take = ({ currentTarget: field }: { currentTarget: HTMLInputElement }) => {
    const typed = Number.isNaN(field.valueAsNumber) ? (value ?? least) : field.valueAsNumber;
    const taken = Math.min(most, Math.max(least, Math.round(typed)));
    field.value = String(taken);
    if (taken !== value) onChange(taken);
  };
  // Not `value`: results arrive while someone types, and each would put the old number back.
  return (
    <div class="lab-field">
      <label for={id}>{label}</label>
      <input
        id={id}
        class="select"
        type="number"
        inputMode="numeric"
        min={least}
        max={most}
        ref={useShownValue(value)}
        onChange={take}
      />
    </div>
  );
}

function useShownValue(value: number | undefined) {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (field.current && value !== undefined) field.current.value = String(value);
  }, [value]);
  return field;
}

interface ChecksProps<Value> {
  legend: string;
  options: readonly Value[];
  chosen: readonly Value[];
  name: (option: Value) => string;
  onChange: (chosen: Value[]) => void;
}

/** Any number of a few, as chips. */
export function Checks<Value extends string>({ legend, options, chosen, name, onChange }: ChecksProps<Value>) {
  const toggle = (toggled: Value) =>
    onChange(options.filter((option) => chosen.includes(option) !== (option === toggled)));
  return (
    <fieldset class="choices lab-checks">
      <legend>{legend}</legend>
      {options.map((option) => (
        <label key={option}>
          <input type="checkbox" checked={chosen.includes(option)} onChange={() => toggle(option)} />
          {chosen.includes(option) ? <Check aria-hidden /> : <Plus aria-hidden />}
          {name(option)}
        </label>
      ))}
    </fieldset>
  );
}
