// The puzzles for a print: the one on the board, then new ones like it.
import type { GenerateOptions } from "pencilmark";
import { hasClues } from "../../game/clues";
import { apply, type Game, newGame } from "../../game/game";
import { type Puzzle, toPuzzle } from "../../game/puzzle";
import { addedHouses, boardOptions, kindOf, SIZES } from "../../game/variants";
import { solutionOf } from "../coach/solution";
import type { Needs } from "./needs";

export interface Printable {
  blank: Game;
  /** Nothing for a puzzle without exactly one solution. */
  solved: Game | undefined;
}

/** Nothing for a board that the generator does not make. */
export function wishLike(puzzle: Puzzle): GenerateOptions | undefined {
  const { size, box, variant, level } = puzzle;
  const kind = kindOf(puzzle);
  if (hasClues(puzzle) || !SIZES[kind].includes(size) || (!variant && addedHouses(puzzle).length > 0)) return undefined;
  return { ...boardOptions({ kind, size }), ...(kind !== "jigsaw" && { box }), level };
}

export interface Printing {
  printableOf(puzzle: Puzzle, signal: AbortSignal): Promise<Printable>;
  printableLike(model: Puzzle, signal: AbortSignal): Promise<Printable>;
}

export function createPrinting({ engines }: Needs): Printing {
  async function printableOf(puzzle: Puzzle, signal: AbortSignal): Promise<Printable> {
    const blank = newGame(puzzle);
    const placements = (await solutionOf(engines.quick, puzzle, signal))?.map((digit, cell) => ({ cell, digit }));
    return { blank, solved: placements && apply(blank, { type: "deduce", placements, eliminations: [] }) };
  }

  async function printableLike(model: Puzzle, signal: AbortSignal): Promise<Printable> {
    const made = await engines.slow.call("generate", [wishLike(model)], { signal });
    return printableOf({ ...toPuzzle(made), alphabet: model.alphabet }, signal);
  }

  return { printableOf, printableLike };
}
