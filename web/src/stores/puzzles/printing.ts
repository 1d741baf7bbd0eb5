// The puzzles for a print: the one on the board, then new ones like it.
import { apply, type Game, newGame } from "../../game/game";
import { Problem } from "../../game/problem";
import { type Puzzle, toPuzzle } from "../../game/puzzle";
import { solutionOf } from "../coach/solution";
import { wishLike } from "./making";
import type { Needs } from "./needs";

export interface Printable {
  blank: Game;
  /** Nothing for a puzzle without exactly one solution. */
  solved: Game | undefined;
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
    const wish = await wishLike(engines, model);
    if (!wish) throw new Problem("noLikes");
    const made = await engines.slow.call("generate", [wish], { signal });
    return printableOf({ ...toPuzzle(made), alphabet: model.alphabet }, signal);
  }

  return { printableOf, printableLike };
}
