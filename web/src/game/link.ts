import type { ReadOptions, Variant } from "pencilmark";
import { messages } from "../messages/page";
import type { Puzzle } from "./puzzle";

const VARIANTS: Variant[] = ["classic", "diagonal", "windoku"];
const USUAL_BOX = "3x3";

/** The address fragment that opens this puzzle, without its `#`. */
export function linkOf({ line, box, variant }: Puzzle): string {
  const shape = box.join("x");
  return `puzzle=${line}${shape === USUAL_BOX ? "" : `&box=${shape}`}${variant ? `&variant=${variant}` : ""}`;
}

/** The fragment of a text that is, or ends in, a link to a puzzle. */
export function linkIn(text: string): string | undefined {
  return /#((?:\S*&)?puzzle=\S*)\s*$/.exec(text)?.[1];
}

/** What to ask the engine to read. Throws when the fragment names a shape that makes no sense. */
export function parseLink(link: string): { text: string; options: ReadOptions } {
  const fields = new URLSearchParams(link);
  const options: ReadOptions = {};
  const box = fields.get("box");
  if (box !== null) {
    const match = /^(\d{1,2})x(\d{1,2})$/.exec(box);
    if (!match) throw new Error(messages.open.badBox(box));
    options.box = [Number(match[1]), Number(match[2])];
  }
  const variant = fields.get("variant");
  if (variant !== null) {
    options.variant = VARIANTS.find((known) => known === variant);
    if (!options.variant) throw new Error(messages.open.badVariant(variant, VARIANTS));
  }
  return { text: fields.get("puzzle") ?? "", options };
}
