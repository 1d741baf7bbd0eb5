import type { Game as EngineGame, Step } from "pencilmark";
import { type CellState, EMPTY_CELL, marksOf, sameState } from "./cell";
import { type Edit, edited } from "./edits";
import { givenCount, type Puzzle, toEnginePuzzle } from "./puzzle";

/** The states to put back in some cells, to undo or redo one move. */
export type Patch = { cell: number; state: CellState }[];

export interface Game {
  puzzle: Puzzle;
  cells: CellState[];
  undo: Patch[];
  redo: Patch[];
  /** How often the player has asked for help. Undo does not take it back. */
  hints: number;
}

export type Move =
  | Edit
  | { type: "undo" }
  | { type: "redo" }
  /** Back to the last position whose entries all agree with the solution. */
  | { type: "rewind"; solution: number[] }
  | { type: "take-hint" };

export function newGame(puzzle: Puzzle): Game {
  return { puzzle, cells: puzzle.givens.map(() => EMPTY_CELL), undo: [], redo: [], hints: 0 };
}

/** The one place where a game changes. A move that changes nothing returns the same object. */
export function apply(game: Game, move: Move): Game {
  if (move.type === "undo" || move.type === "redo") return travel(game, move.type);
  if (move.type === "rewind") return rewound(game, move.solution);
  if (move.type === "take-hint") return { ...game, hints: game.hints + 1 };
  const after = edited(game.puzzle, game.cells, move);
  const patch = game.cells.flatMap((state, cell) => (sameState(state, after[cell]) ? [] : [{ cell, state }]));
  if (patch.length === 0) return game;
  // Untouched cells keep their identity, so that they need not be drawn again.
  const cells = [...game.cells];
  for (const { cell } of patch) cells[cell] = after[cell] ?? EMPTY_CELL;
  return { ...game, cells, undo: [...game.undo, patch], redo: [] };
}

export const afterStep = (game: Game, { placements, eliminations }: Step) =>
  apply(game, { type: "deduce", placements, eliminations });

export function wrongCells({ cells }: Game, solution: number[]): number[] {
  return cells.flatMap(({ entry }, cell) => (entry && entry !== solution[cell] ? [cell] : []));
}

/** Givens and entries together, with 0 for a blank. */
export function shownDigits({ puzzle, cells }: Game): number[] {
  return puzzle.givens.map((given, cell) => given || (cells[cell]?.entry ?? 0));
}

export function progressOf({ puzzle, cells }: Game): [filled: number, blanks: number] {
  return [cells.filter(({ entry }) => entry).length, cells.length - givenCount(puzzle)];
}

export function isSolved(game: Game): boolean {
  const digits = shownDigits(game);
  const isComplete = (house: number[]) => new Set(house.map((cell) => digits[cell])).size === house.length;
  return !digits.includes(0) && game.puzzle.houses.every(isComplete);
}

export function toEngineGame(game: Game): EngineGame {
  return {
    ...toEnginePuzzle(game.puzzle),
    entries: game.cells.map(({ entry }) => entry),
    notes: game.cells.map((state) => (state.entry ? [] : marksOf(state))),
    eliminated: game.cells.flatMap(({ entry, ruledOut }, cell) =>
      entry ? [] : ruledOut.map((digit) => ({ cell, digit })),
    ),
  };
}

function travel(game: Game, direction: "undo" | "redo"): Game {
  const patch = game[direction].at(-1);
  if (!patch) return game;
  const cells = [...game.cells];
  const reverse = patch.map(({ cell }) => ({ cell, state: cells[cell] ?? EMPTY_CELL }));
  for (const { cell, state } of patch) cells[cell] = state;
  const opposite = direction === "undo" ? "redo" : "undo";
  return { ...game, cells, [direction]: game[direction].slice(0, -1), [opposite]: [...game[opposite], reverse] };
}

function rewound(game: Game, solution: number[]): Game {
  for (let earlier = game; ; earlier = travel(earlier, "undo")) {
    if (wrongCells(earlier, solution).length === 0) return earlier;
    // A game that was opened with a mistake in it has no such position.
    if (earlier.undo.length === 0) return apply(game, { type: "erase", cells: wrongCells(game, solution) });
  }
}
