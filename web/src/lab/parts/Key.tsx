import type { ComponentChildren } from "preact";

/** What the shapes of a picture mean. Each sample is drawn around the origin, in a square of side 100. */
export function Key({ entries }: { entries: [name: string, sample: ComponentChildren][] }) {
  return (
    <ul class="lab-key">
      {entries.map(([name, sample]) => (
        <li key={name}>
          <svg viewBox="-50 -50 100 100" aria-hidden="true">
            {sample}
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
