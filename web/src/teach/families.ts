// How the guide groups the techniques, in the order in which to learn them.
import type { TechniqueId } from "pencilmark";

const FAMILIES = {
  singles: ["full-house", "hidden-single", "naked-single"],
  locked: ["pointing", "claiming", "direct-pointing", "direct-claiming"],
  naked: ["naked-pair", "naked-triple", "naked-quad", "naked-subset"],
  hidden: [
    "hidden-pair",
    "hidden-triple",
    "hidden-quad",
    "hidden-subset",
    "direct-hidden-pair",
    "direct-hidden-triple",
  ],
  fish: ["x-wing", "swordfish", "jellyfish", "large-fish", "franken-fish", "mutant-fish"],
  finned: [
    "finned-x-wing",
    "sashimi-x-wing",
    "finned-swordfish",
    "sashimi-swordfish",
    "finned-jellyfish",
    "sashimi-jellyfish",
  ],
  links: [
    "skyscraper",
    "two-string-kite",
    "turbot-fish",
    "empty-rectangle",
    "grouped-turbot-fish",
    "three-strong-links",
    "ring",
  ],
  colouring: ["simple-coloring", "multi-coloring"],
  wings: ["xy-wing", "xyz-wing", "w-wing", "wxyz-wing", "vwxyz-wing"],
  rectangles: [
    "unique-rectangle-1",
    "unique-rectangle-2",
    "unique-rectangle-3",
    "unique-rectangle-4",
    "unique-rectangle-5",
    "unique-rectangle-6",
    "hidden-rectangle",
    "avoidable-rectangle",
    "unique-loop-1",
    "unique-loop-2",
    "unique-loop-3",
    "unique-loop-4",
  ],
  bugs: ["bug-plus-one", "bug-2", "bug-3", "bug-4"],
  chains: ["remote-pair", "x-chain", "x-cycle", "xy-chain", "xy-cycle", "aic", "grouped-aic"],
  sets: [
    "als-xz",
    "als-xy-wing",
    "als-chain",
    "sue-de-coq",
    "death-blossom",
    "aligned-pair-exclusion",
    "aligned-triple-exclusion",
  ],
  forcing: [
    "pattern-overlay",
    "nishio",
    "cell-forcing-chain",
    "house-forcing-chain",
    "dynamic-forcing-chain",
    "dynamic-forcing-chain-plus",
    "nested-forcing-chain",
  ],
} satisfies Record<string, TechniqueId[]>;

export type Family = keyof typeof FAMILIES;

export const families = Object.entries(FAMILIES) as [Family, TechniqueId[]][];

export const guideOrder = families.flatMap(([, members]) => members);

export const familyOf = (technique: TechniqueId) => families.find(([, members]) => members.includes(technique))?.[0];
