// The saved form of a game. docs/playing.md describes it; tests/web/fixtures has a record of each version.

import * as v from "valibot";
import { type CellState, EMPTY_CELL, type Game, type Patch } from "../game/game";
import { linkOf } from "../game/link";
import { ALPHABETS } from "../game/puzzle";

export const VERSION = 1;

export interface SavedGame {
  game: Game;
  elapsedMs: number;
  /** Milliseconds since 1970. */
  startedAt: number;
  savedAt: number;
}

export type Unreadable = "damaged" | "newer";

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Positive = v.pipe(Count, v.minValue(1));

const Cells = v.array(
  v.object({
    cell: Count,
    entry: v.optional(Positive),
    notes: v.optional(v.array(Positive)),
    ruledOut: v.optional(v.array(Positive)),
  }),
);

const Version1 = v.object({
  version: v.literal(1),
  link: v.string(),
  startedAt: Count,
  savedAt: Count,
  elapsedMs: Count,
  puzzle: v.object({
    line: v.string(),
    size: Positive,
    box: v.strictTuple([Positive, Positive]),
    variant: v.optional(v.picklist(["classic", "diagonal", "windoku", "jigsaw"])),
    alphabet: v.optional(v.picklist(ALPHABETS)),
    houses: v.array(v.array(Count)),
    givens: v.array(Count),
    level: v.optional(v.picklist(["beginner", "easy", "medium", "hard", "expert", "extreme"])),
    rating: v.optional(v.number()),
  }),
  cells: Cells,
  undo: v.array(Cells),
  redo: v.array(Cells),
});

export type GameRecord = v.InferOutput<typeof Version1>;
type CellRecords = GameRecord["cells"];

export function encode({ game, elapsedMs, startedAt, savedAt }: SavedGame): GameRecord {
  const touched = game.cells.flatMap((state, cell) => (isEmpty(state) ? [] : [{ cell, state }]));
  return {
    version: VERSION,
    link: linkOf(game.puzzle),
    startedAt,
    savedAt,
    elapsedMs,
    puzzle: game.puzzle,
    cells: encodePatch(touched),
    undo: game.undo.map(encodePatch),
    redo: game.redo.map(encodePatch),
  };
}

export function decode(stored: unknown): SavedGame | Unreadable {
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), stored)) return "newer";
  const parsed = v.safeParse(Version1, stored);
  if (!parsed.success || !fitsItsBoard(parsed.output)) return "damaged";
  const { puzzle, elapsedMs, startedAt, savedAt, undo, redo } = parsed.output;
  const cells = puzzle.givens.map(() => EMPTY_CELL);
  for (const { cell, state } of decodePatch(parsed.output.cells)) cells[cell] = state;
  const game = { puzzle, cells, undo: undo.map(decodePatch), redo: redo.map(decodePatch) };
  return { game, elapsedMs, startedAt, savedAt };
}

const isEmpty = ({ entry, notes, ruledOut }: CellState) => entry + notes.length + ruledOut.length === 0;

function encodePatch(patch: Patch): CellRecords {
  return patch.map(({ cell, state: { entry, notes, ruledOut } }) => ({
    cell,
    ...(entry > 0 && { entry }),
    ...(notes.length > 0 && { notes }),
    ...(ruledOut.length > 0 && { ruledOut }),
  }));
}

function decodePatch(records: CellRecords): Patch {
  return records.map(({ cell, entry = 0, notes = [], ruledOut = [] }) => ({ cell, state: { entry, notes, ruledOut } }));
}

function fitsItsBoard({ puzzle: { size, box, givens, houses }, cells, undo, redo }: GameRecord): boolean {
  const areDigits = (digits: number[]) => digits.every((digit) => digit <= size);
  return (
    box[0] * box[1] === size &&
    givens.length === size * size &&
    areDigits(givens) &&
    houses.length >= 2 * size &&
    houses.every((house) => house.length === size && house.every((cell) => cell < givens.length)) &&
    [cells, ...undo, ...redo]
      .flat()
      .every(
        ({ cell, entry = 0, notes = [], ruledOut = [] }) =>
          givens[cell] === 0 && areDigits([entry, ...notes, ...ruledOut]),
      )
  );
}
