import { numberText } from "../messages/values";
/** A few headline numbers, side by side. */
export function Figures({ figures }: { figures: [name: string, value: string | number | undefined][] }) {
  return (
    <dl class="figures">
      {figures.map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{typeof value === "number" ? numberText(value) : value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
