import type { CellStyle, MarkStyle } from "../teach/drawing";

/** What the parts of a drawing mean. A style without an entry needs no explaining. */
export const legend = {
  label: "Legend",
  cells: {
    blocker: "rules it out",
    blocked: "no room",
    subset: "subset",
    pivot: "pivot",
    pincer: "pincer",
    stem: "stem",
    aligned: "cells tried",
    emptied: "would be emptied",
    overlap: "in both",
    floor: "only the pair",
    roof: "has more",
    clash: "clash",
    wrong: "wrong digit",
    suspect: "suspect given",
    ambiguous: "can go either way",
    doubtful: "right digit missing",
  } as Partial<Record<CellStyle, string>>,
  marks: {
    key: "pattern",
    fin: "fin",
    extra: "extra",
    "color-a": "circle",
    "color-b": "square",
    "color-c": "diamond",
    "color-d": "ring",
    on: "then true",
    off: "then false",
    removed: "remove",
    placed: "place",
  } as Partial<Record<MarkStyle, string>>,
  supposed: "supposed",
  arrows: { strong: "strong link", pair: "strong link", weak: "weak link", forces: "forces", forbids: "rules out" },
};
