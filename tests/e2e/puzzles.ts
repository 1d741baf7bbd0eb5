// Every puzzle here comes from the project's own generator.
import { createEngine, type Game } from "pencilmark";

export const engine = await createEngine();

export const solutionOf = (puzzle: string | Game) => engine.solve(puzzle).solution ?? "";

export const withCell = (line: string, cell: number, symbol: string) =>
  line.slice(0, cell) + symbol + line.slice(cell + 1);

export const blanksOf = (line: string) => [...line].flatMap((symbol, cell) => (symbol === "." ? [cell] : []));

const made = engine.generate({ level: "easy", seed: 7 });

export const easy = made.puzzle;
export const solution = solutionOf(easy);
export const other = engine.generate({ level: "easy", seed: 8 }).puzzle;
export const blank = easy.indexOf(".");

export const nameOf = (cell: number, size = made.size) => `r${Math.floor(cell / size) + 1}c${(cell % size) + 1}`;

/** A wrong digit in the easy puzzle that repeats a given, or one that repeats nothing. */
export function mistakeOf(kind: "clash" | "wrong"): { cell: number; digit: string } {
  for (const cell of blanksOf(easy)) {
    for (let digit = 1; digit <= made.size; digit++) {
      const entries = made.givens.map((_, index) => (index === cell ? digit : 0));
      if (engine.check({ puzzle: easy, entries }).mistakes[0]?.kind === kind) return { cell, digit: String(digit) };
    }
  }
  throw new Error(`The puzzle has no room for a mistake of the kind "${kind}"`);
}
