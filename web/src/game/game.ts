import type { Candidate, Game as EngineGame } from "pencilmark";
import { type Puzzle, peersOf } from "./puzzle";

/** What the player has put in a cell. A given's cell stays empty here. */
export interface CellState {
  /** 0 for none. */
  entry: number;
  /** Ascending. They stay under an entry, and come back when it is erased. */
  notes: number[];
  /** Ascending: the candidates that applied hints have ruled out. */
  ruledOut: number[];
}

/** The states to put back in some cells, to undo or redo one move. */
export type Patch = { cell: number; state: CellState }[];

export interface Game {
  puzzle: Puzzle;
  cells: CellState[];
  undo: Patch[];
  redo: Patch[];
}

export type Move =
  | { type: "enter"; cells: number[]; digit: number }
  | { type: "note"; cells: number[]; digit: number }
  | { type: "erase"; cells: number[] }
  | { type: "deduce"; placements: Candidate[]; eliminations: Candidate[] }
  | { type: "undo" }
  | { type: "redo" };

export const EMPTY_CELL: CellState = { entry: 0, notes: [], ruledOut: [] };

export function newGame(puzzle: Puzzle): Game {
  return { puzzle, cells: puzzle.givens.map(() => EMPTY_CELL), undo: [], redo: [] };
}

/** The one place where a game changes. A move that changes nothing returns the same object. */
export function apply(game: Game, move: Move): Game {
  if (move.type === "undo" || move.type === "redo") return travel(game, move.type);
  const cells = edited(game, move);
  const patch = game.cells.flatMap((state, cell) => (sameState(state, cells[cell]) ? [] : [{ cell, state }]));
  return patch.length === 0 ? game : { ...game, cells, undo: [...game.undo, patch], redo: [] };
}

/** Givens and entries together, with 0 for a blank. */
export function shownDigits({ puzzle, cells }: Game): number[] {
  return puzzle.givens.map((given, cell) => given || (cells[cell]?.entry ?? 0));
}

export function isSolved(game: Game): boolean {
  const digits = shownDigits(game);
  const isComplete = (house: number[]) => new Set(house.map((cell) => digits[cell])).size === house.length;
  return !digits.includes(0) && game.puzzle.houses.every(isComplete);
}

export function toEngineGame(game: Game): EngineGame {
  const { line, box, houses } = game.puzzle;
  return {
    puzzle: line,
    box,
    houses,
    entries: game.cells.map(({ entry }) => entry),
    notes: game.cells.map(({ entry, notes }) => (entry ? [] : notes)),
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

function edited({ puzzle, cells: before }: Game, move: Exclude<Move, { type: "undo" | "redo" }>): CellState[] {
  const cells = [...before];
  const change = (cell: number, edit: (state: CellState) => Partial<CellState>) => {
    const state = cells[cell];
    if (state && !puzzle.givens[cell]) cells[cell] = { ...state, ...edit(state) };
  };
  const place = ({ cell, digit }: Candidate) => {
    if (puzzle.givens[cell] !== 0 || cells[cell]?.entry === digit) return;
    change(cell, () => ({ entry: digit }));
    for (const peer of peersOf(puzzle, cell)) {
      if (cells[peer]?.notes.includes(digit)) change(peer, ({ notes }) => ({ notes: without(notes, digit) }));
    }
  };

  switch (move.type) {
    case "enter":
      for (const cell of move.cells) place({ cell, digit: move.digit });
      break;
    case "note": {
      const open = move.cells.filter((cell) => !puzzle.givens[cell] && !cells[cell]?.entry);
      const toggle = open.every((cell) => cells[cell]?.notes.includes(move.digit)) ? without : including;
      for (const cell of open) change(cell, ({ notes }) => ({ notes: toggle(notes, move.digit) }));
      break;
    }
    case "erase":
      for (const cell of move.cells) change(cell, withoutTopLayer);
      break;
    case "deduce":
      for (const { cell, digit } of move.eliminations) {
        change(cell, ({ notes, ruledOut }) => ({ notes: without(notes, digit), ruledOut: including(ruledOut, digit) }));
      }
      move.placements.forEach(place);
  }
  return cells;
}

function withoutTopLayer({ entry, notes }: CellState): Partial<CellState> {
  if (entry) return { entry: 0 };
  return notes.length > 0 ? { notes: [] } : { ruledOut: [] };
}

const without = (digits: number[], digit: number) => digits.filter((other) => other !== digit);
const including = (digits: number[], digit: number) => [...without(digits, digit), digit].sort((a, b) => a - b);

function sameState(a: CellState, b = EMPTY_CELL): boolean {
  return a === b || (a.entry === b.entry && `${a.notes}` === `${b.notes}` && `${a.ruledOut}` === `${b.ruledOut}`);
}
