// The buttons that lead into and along a chain or a net's branches.

import { coaching } from "messages:coaching";
import { ChevronLeft, ChevronRight, CornerLeftUp } from "lucide-preact";
import { backward, forward, type Page, type Trail } from "../../teach/trail";
import { IconButton } from "../IconButton";
import { Action } from "./Card";

interface Walking {
  trail: Trail;
  onTurn: (next: Trail) => void;
}

export function WalkOpeners({ page, trail, onTurn }: { page: Page } & Walking) {
  return (
    <>
      {page.walks.map(({ label, opener }, index) => (
        <Action key={label} label={opener ?? label} onClick={() => onTurn([...trail, { walk: index, index: 0 }])} />
      ))}
    </>
  );
}

export function WalkStepper({ lesson, trail, onTurn }: { lesson: Page } & Walking) {
  const { previous, next, leave } = coaching.walk;
  return (
    <div class="stepper">
      <IconButton icon={CornerLeftUp} label={leave} onClick={() => onTurn(trail.slice(0, -1))} />
      <IconButton icon={ChevronLeft} label={previous} onClick={() => onTurn(backward(trail))} />
      <IconButton icon={ChevronRight} label={next} onClick={() => onTurn(forward(lesson, trail))} />
    </div>
  );
}
