// Which sentence explains which technique.
import type { Step, TechniqueId } from "pencilmark";
import type { Focus } from "../../teach/focus";
import type { Pattern } from "../../teach/pattern";
import { number, type Words } from "../words";
import * as basics from "./basics";
import { chain, remotePair, routes } from "./chains";
import { forcing, manners } from "./forcing";
import * as sets from "./sets";
import * as single from "./single-digit";
import * as unique from "./uniqueness";

type Sentence = (p: Pattern, w: Words) => string;

const MOST_CELLS_TO_NAME = 5;

const direct =
  (pattern: Sentence): Sentence =>
  (p, w) =>
    `${pattern(p, w)} ${basics.leavesOnePlace(p, w)}`;

export const sentences: Record<TechniqueId, Sentence> = {
  "full-house": basics.fullHouse,
  "hidden-single": basics.hiddenSingle,
  "naked-single": basics.nakedSingle,
  "direct-pointing": direct(basics.pointing),
  "direct-claiming": direct(basics.claiming),
  "direct-hidden-pair": direct(basics.hiddenSubset),
  "direct-hidden-triple": direct(basics.hiddenSubset),
  pointing: basics.pointing,
  claiming: basics.claiming,
  "naked-pair": basics.nakedSubset,
  "naked-triple": basics.nakedSubset,
  "naked-quad": basics.nakedSubset,
  "naked-subset": basics.nakedSubset,
  "hidden-pair": basics.hiddenSubset,
  "hidden-triple": basics.hiddenSubset,
  "hidden-quad": basics.hiddenSubset,
  "hidden-subset": basics.hiddenSubset,
  "x-wing": single.fish,
  swordfish: single.fish,
  jellyfish: single.fish,
  "large-fish": single.fish,
  "finned-x-wing": single.fish,
  "finned-swordfish": single.fish,
  "finned-jellyfish": single.fish,
  "sashimi-x-wing": single.sashimiFish,
  "sashimi-swordfish": single.sashimiFish,
  "sashimi-jellyfish": single.sashimiFish,
  "franken-fish": single.frankenFish,
  "mutant-fish": single.mutantFish,
  skyscraper: single.strongLinks("stand level in"),
  "two-string-kite": single.strongLinks("are tied together in"),
  "turbot-fish": single.strongLinks("share"),
  "empty-rectangle": single.strongLinks("line up in"),
  "grouped-turbot-fish": single.strongLinks("share"),
  "three-strong-links": single.strongLinks("share"),
  ring: single.strongLinks("share"),
  "simple-coloring": single.simpleColoring,
  "multi-coloring": single.multiColoring,
  "pattern-overlay": single.patternOverlay,
  "xy-wing": sets.xyWing,
  "xyz-wing": sets.xyzWing,
  "w-wing": sets.wWing,
  "wxyz-wing": sets.largeWing,
  "vwxyz-wing": sets.largeWing,
  "aligned-pair-exclusion": sets.alignedExclusion,
  "aligned-triple-exclusion": sets.alignedExclusion,
  "sue-de-coq": sets.sueDeCoq,
  "als-xz": sets.linkedSets,
  "als-xy-wing": sets.linkedSets,
  "als-chain": sets.linkedSets,
  "death-blossom": sets.deathBlossom,
  "unique-rectangle-1": unique.swapping(unique.oneWayOut),
  "unique-rectangle-2": unique.swapping(unique.sharedExtra),
  "unique-rectangle-3": unique.swapping(unique.extrasInSubset),
  "unique-rectangle-4": unique.swapping(unique.tiedDigit),
  "unique-rectangle-5": unique.swapping(unique.sharedExtra),
  "unique-rectangle-6": unique.swapping(unique.crossedDigit),
  "hidden-rectangle": unique.swapping(unique.hiddenCorner),
  "avoidable-rectangle": unique.swapping(unique.avoidable),
  "unique-loop-1": unique.swapping(unique.oneWayOut),
  "unique-loop-2": unique.swapping(unique.sharedExtra),
  "unique-loop-3": unique.swapping(unique.extrasInSubset),
  "unique-loop-4": unique.swapping(unique.tiedDigit),
  "bug-plus-one": unique.grave(unique.lastExtra),
  "bug-2": unique.grave(unique.sharedExtra),
  "bug-3": unique.grave(unique.extrasInSubset),
  "bug-4": unique.grave(unique.tiedDigit),
  "remote-pair": remotePair,
  "x-cycle": chain(routes.oneDigit),
  "x-chain": chain(routes.oneDigit),
  "xy-cycle": chain(routes.pairs),
  "xy-chain": chain(routes.pairs),
  aic: chain(routes.mixed),
  "grouped-aic": chain(routes.groups),
  nishio: forcing(manners.oneDigit),
  "cell-forcing-chain": forcing(manners.chain),
  "house-forcing-chain": forcing(manners.chain),
  "dynamic-forcing-chain": forcing(manners.net),
  "dynamic-forcing-chain-plus": forcing(manners.patterns),
  "nested-forcing-chain": forcing(manners.nested),
};

/** What a step comes to, as an instruction. */
export function conclusionOf({ placements, eliminations }: Step, w: Words): string {
  const elsewhere = eliminations.filter(({ cell }) => placements.every((placed) => placed.cell !== cell));
  const removal = elsewhere.length > 0 ? [`Remove ${w.removals(elsewhere)}.`] : [];
  return [...removal, ...placements.map(({ cell, digit }) => `Place ${w.digit(digit)} in ${w.cell(cell)}.`)].join(" ");
}

export function whereToLook({ houses, cells, digit, start }: Focus, w: Words): string {
  if (start) return `Look at what follows if ${w.claim(start, false)}.`;
  if (cells.length > MOST_CELLS_TO_NAME) return `Look at the ${number(cells.length)} marked cells.`;
  const place = houses.length > 0 ? w.houses(houses) : w.cells(cells);
  if (digit === undefined) return `Look at ${place}.`;
  return place ? `Look at where ${w.digit(digit)} can go in ${place}.` : `Look at where ${w.digit(digit)} can go.`;
}
