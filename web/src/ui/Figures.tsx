/** A few headline numbers, side by side. */
export function Figures({ figures }: { figures: [name: string, value: string | number | undefined][] }) {
  return (
    <dl class="figures">
      {figures.map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
