// From a recorded search to what the board shows.
import type { Candidate, Game as EngineGame } from "pencilmark";
import type { CellState, Frame } from "pencilmark/lab";
import { EMPTY_CELL } from "../../game/cell";
import { type Game, newGame } from "../../game/game";
import { digitsOf, type Puzzle } from "../../game/puzzle";
import { type Drawing, drawing, framed, marked } from "../../teach/drawing";

export interface Moment {
  frame: Frame;
  cells: CellState[];
  /** The choices made before this frame's that are still in force. */
  earlier: Candidate[];
}

/** A frame holds only changes, so this goes through all before it. */
export function momentAt(frames: Frame[], index: number): Moment | undefined {
  const frame = frames[index];
  if (!frame) return undefined;
  const cells: CellState[] = [];
  const choices: (Candidate | undefined)[] = [];
  for (const { changes, depth, choice } of frames.slice(0, index + 1)) {
    for (const change of changes) cells[change.cell] = change;
    choices.length = depth;
    if (choice && depth > 0) choices[depth - 1] = choice;
  }
  const earlier = choices.filter((choice): choice is Candidate => choice !== undefined && choice !== frame.choice);
  return { frame, cells, earlier };
}

export function gameOf(puzzle: Puzzle, cells: CellState[]): Game {
  const written = cells.map(({ cell, digit, candidates }) =>
    puzzle.givens[cell] ? EMPTY_CELL : { ...EMPTY_CELL, entry: digit, notes: digit ? [] : candidates },
  );
  return { ...newGame(puzzle), cells: written };
}

export function drawMoment({ frame, earlier }: Moment): Drawing {
  const earlierCells = earlier.map(({ cell }) => cell);
  return drawing({
    frames: [...framed(earlierCells, "blocker"), ...framed(frame.faults, "clash")],
    marks: marked(frame.choice ? [frame.choice] : [], "placed"),
  });
}

/** The board of a frame, as the engine takes a position. */
export function positionOf(puzzle: Puzzle, cells: CellState[]): Pick<EngineGame, "entries" | "eliminated"> {
  const lacking = ({ cell, candidates }: CellState) =>
    digitsOf(puzzle).flatMap((digit) => (candidates.includes(digit) ? [] : [{ cell, digit }]));
  return {
    entries: cells.map(({ cell, digit }) => (puzzle.givens[cell] ? 0 : digit)),
    eliminated: cells.filter(({ digit }) => digit === 0).flatMap(lacking),
  };
}
