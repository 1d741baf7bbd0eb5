// The buttons that lead into and along a chain or a net's branches.
import type { Signal } from "@preact/signals";
import { ChevronLeft, ChevronRight, CornerLeftUp } from "lucide-preact";
import { messages } from "../../messages/page";
import { backward, forward, type Page, type Trail } from "../../teach/trail";
import { IconButton } from "../IconButton";
import { Action } from "./Card";

export function WalkOpeners({ page, trail }: { page: Page; trail: Signal<Trail> }) {
  return (
    <>
      {page.walks.map(({ label, opener }, index) => (
        <Action
          key={label}
          label={opener ?? label}
          onClick={() => (trail.value = [...trail.value, { walk: index, index: 0 }])}
        />
      ))}
    </>
  );
}

export function WalkStepper({ lesson, trail }: { lesson: Page; trail: Signal<Trail> }) {
  const { previous, next, leave } = messages.walk;
  return (
    <div class="stepper">
      <IconButton icon={CornerLeftUp} label={leave} onClick={() => (trail.value = trail.value.slice(0, -1))} />
      <IconButton icon={ChevronLeft} label={previous} onClick={() => (trail.value = backward(trail.value))} />
      <IconButton icon={ChevronRight} label={next} onClick={() => (trail.value = forward(lesson, trail.value))} />
    </div>
  );
}
