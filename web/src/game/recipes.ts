// What to ask the generator for: a board, and the variants that clues add to it.
import type { Box, ClueKind, ClueVariant, Variants } from "pencilmark";
import { cluesOf } from "./clues";
import type { Puzzle } from "./puzzle";
import { addedHouses, type BoardChoice, boardOptions, kindOf, SIZES } from "./variants";

/** The variants on offer, each with the kinds of clue that it makes. The first of them gives it its name. */
export const CLUES_OF_VARIANT = {
  killer: ["cage"],
  thermo: ["thermometer"],
  arrow: ["arrow"],
  whispers: ["whisper"],
  renban: ["renban"],
  palindrome: ["palindrome"],
  between: ["between-line"],
  kropki: ["difference", "ratio", "negative-ratio"],
  xv: ["xv", "negative-xv"],
  "greater-than": ["inequality"],
  "odd-even": ["odd", "even"],
  sandwich: ["sandwich"],
  "little-killer": ["little-killer"],
  "anti-knight": ["anti-knight"],
  "anti-king": ["anti-king"],
  "non-consecutive": ["non-consecutive"],
  diagonal: ["falling-diagonal", "rising-diagonal"],
} as const satisfies Record<ClueVariant | "diagonal", ClueKind[]>;

export type AddedVariant = keyof typeof CLUES_OF_VARIANT;

export const ADDED_VARIANTS = Object.keys(CLUES_OF_VARIANT) as AddedVariant[];

export interface Recipe extends BoardChoice {
  variants: AddedVariant[];
}

/** Those of the names that can be added to this kind of board, in their usual order. */
export function variantsFor({ kind }: Pick<BoardChoice, "kind">, names: readonly string[]): AddedVariant[] {
  // Elsewhere, the diagonals are a kind of board.
  const takesDiagonals = kind === "windoku" || kind === "jigsaw";
  return ADDED_VARIANTS.filter((variant) => names.includes(variant) && (variant !== "diagonal" || takesDiagonals));
}

export function recipeOptions(recipe: Recipe): { box: Box; variant: Variants } {
  const { box, variant } = boardOptions(recipe);
  return { box, variant: recipe.variants.reduce<Variants>((rest, added) => `${added},${rest}`, variant) };
}

/** The recipe for more puzzles like this one. Nothing for a board or a clue that the generator does not make. */
export function recipeOf(puzzle: Puzzle): Recipe | undefined {
  const board = { kind: kindOf(puzzle), size: puzzle.size };
  if (!SIZES[board.kind].includes(board.size) || (!puzzle.variant && addedHouses(puzzle).length > 0)) return undefined;
  const kinds = new Set(cluesOf(puzzle).map(({ kind }) => kind));
  // Beside dots, this rule only says that all the white ones are shown.
  if (kinds.has("difference")) kinds.delete("non-consecutive");
  const makers = [...kinds].map(
    (kind) => ADDED_VARIANTS.find((variant) => CLUES_OF_VARIANT[variant].some((made) => made === kind)) ?? "",
  );
  if (makers.includes("")) return undefined;
  if (board.kind === "classic" && makers.includes("diagonal")) board.kind = "diagonal";
  return { ...board, variants: variantsFor(board, makers) };
}
