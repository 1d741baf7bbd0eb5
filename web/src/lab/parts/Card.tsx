import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Props {
  title: string;
  /** Stands beside the title. */
  aside?: ComponentChildren;
  id?: string;
  children: ComponentChildren;
}

export function Card({ title, aside, id, children }: Props) {
  const titleId = useId();
  return (
    <section class="lab-card" id={id} aria-labelledby={titleId}>
      <div class="lab-card-head">
        <h2 id={titleId}>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

/** On a narrow screen, the card that a button fills may be far below it. */
export function reveal(id: string): void {
  const card = document.getElementById(id);
  if (!card) return;
  const { top } = card.getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) card.scrollIntoView();
}
