import { readFileSync } from "node:fs";
import type { Box, Engine, TechniqueId } from "pencilmark";
import { apply, type Game, type Move, newGame } from "../../web/src/game/game";
import { digitFor, toPuzzle } from "../../web/src/game/puzzle";

/** A moment in a generated puzzle. `board` has the givens and entries; `ruledOut` is "cell:digit" pairs. */
interface Position {
  puzzle: string;
  box: Box;
  board: string;
  ruledOut: string;
}

const positions: Partial<Record<TechniqueId, Position>> = JSON.parse(
  readFileSync(new URL("./fixtures/positions.json", import.meta.url), "utf8"),
);

/** A game, without notes, in which the technique applies. */
export function gameFor(engine: Engine, technique: TechniqueId): Game {
  const position = positions[technique];
  if (!position) throw new Error(`fixtures/positions.json has no position for ${technique}`);
  const puzzle = toPuzzle(engine.read(position.puzzle, { box: position.box }));
  const placements = [...position.board]
    .map((symbol, cell) => ({ cell, digit: digitFor(puzzle, symbol) ?? 0 }))
    .filter(({ digit }) => digit > 0);
  const eliminations = [...position.ruledOut.matchAll(/(\d+):(\d+)/g)].map(([, cell, digit]) => ({
    cell: Number(cell),
    digit: Number(digit),
  }));
  const move: Move = { type: "deduce", placements, eliminations };
  return apply(newGame(puzzle), move);
}
