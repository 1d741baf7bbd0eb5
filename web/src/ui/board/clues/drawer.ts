import type { ComponentChildren } from "preact";
import type { ClueFields } from "../../../game/clues";
import type { Layout } from "../../../game/puzzle";

/** A clue as SVG: what lies under the digits and the grid's lines, and what lies over them. */
export interface ClueShape {
  under?: ComponentChildren;
  over?: ComponentChildren;
}

export type Drawer = (clue: ClueFields, layout: Layout) => ClueShape;
