// A position for each technique, from the project's own generator.
import type { Box, Puzzle as EnginePuzzle, TechniqueId } from "pencilmark";
import { apply, type Game, newGame } from "../game/game";
import { digitsIn, toPuzzle } from "../game/puzzle";
import positions from "./examples.json" with { type: "json" };

/** What to ask the engine to read for a technique's example. */
export function exampleText(technique: TechniqueId): [text: string, options: { box: Box }] {
  const example = positions[technique];
  const { puzzle, box } = example;
  const [rows = 0, columns = 0] = box;
  return [
    "clues" in example ? JSON.stringify({ puzzle, box, clues: example.clues }) : puzzle,
    { box: [rows, columns] },
  ];
}

/** A game, without notes, in which the technique applies. `board` has givens and entries; `ruledOut`, "cell:digit" pairs. */
export function exampleGame(technique: TechniqueId, read: EnginePuzzle): Game {
  const { board, ruledOut } = positions[technique];
  const placements = digitsIn(board)
    .map((digit, cell) => ({ cell, digit }))
    .filter(({ digit }) => digit > 0);
  const eliminations = [...ruledOut.matchAll(/(\d+):(\d+)/g)].map(([, cell, digit]) => ({
    cell: Number(cell),
    digit: Number(digit),
  }));
  return apply(newGame(toPuzzle(read)), { type: "deduce", placements, eliminations });
}
