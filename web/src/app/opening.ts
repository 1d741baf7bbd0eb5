// Opening a puzzle from a link or a paste.

import type { Diagnosis, Puzzle as EnginePuzzle } from "pencilmark";
import { Refusal } from "../engine/client";
import type { CellState } from "../game/cell";
import { apply, type Game, newGame } from "../game/game";
import { linkIn, linkOf, parseLink } from "../game/link";
import { positionIn } from "../game/position";
import { toPuzzle } from "../game/puzzle";
import { messages } from "../messages/page";
import { type Found, findByLink, type StoredGame } from "../storage/games";
import { dialog, draft } from "./dialog";
import { quickEngine } from "./engines";
import { cancelMaking } from "./making";
import { dropPassingNotice, notice } from "./notice";
import { runJob, showPanel } from "./panel";
import { begin, resume } from "./switching";

type Reading = { saved: StoredGame } | { read: EnginePuzzle; diagnosis: Diagnosis; position?: CellState[] };

/** Opens a pasted puzzle or a link, with progress and errors beside the board. */
export function openText(text: string): Promise<void> {
  cancelMaking();
  return runJob(
    "read",
    (signal) => readText(text, signal),
    (reading) => present(reading, text),
  );
}

/** Rejects with an error whose message can be shown. */
export async function readText(source: string, signal?: AbortSignal): Promise<Reading> {
  const link = linkIn(source);
  const { text, options } = link === undefined ? { text: source, options: {} } : parseLink(link);
  // A saved game opens even when the engine cannot.
  const linked = link === undefined ? undefined : latestOf(await findByLink(link));
  if (linked) return { saved: linked };

  const read = await quickEngine.call("read", [text, options], { signal }).catch((error: unknown) => {
    throw error instanceof Refusal ? new Refusal(messages.open.unreadable(error.message)) : error;
  });
  const position = link === undefined ? undefined : positionIn(link, read);
  const saved = position || hasProgress(read) ? undefined : latestOf(await findByLink(linkOf(toPuzzle(read))));
  if (saved) return { saved };
  const { puzzle, box, houses } = read;
  return { read, position, diagnosis: await quickEngine.call("diagnose", [{ puzzle, box, houses }], { signal }) };
}

export function present(reading: Reading, text: string): void {
  dropPassingNotice();
  if ("saved" in reading) {
    resume(reading.saved);
  } else if (reading.diagnosis.status === "unique") {
    draft.value = "";
    const game = gameFrom(reading.read);
    begin(reading.position ? { ...apply(game, { type: "restore", cells: reading.position }), undo: [] } : game);
  } else {
    dialog.value = undefined;
    showPanel({ kind: "flaw", puzzle: toPuzzle(reading.read), diagnosis: reading.diagnosis, text });
  }
}

/** The latest of the games found. Any that cannot be read are reported. */
export function latestOf({ games, unreadable }: Found): StoredGame | undefined {
  if (games.length === 0 && unreadable[0]) notice.value = { text: messages.storage[unreadable[0]] };
  return games[0];
}

function hasProgress({ entries = [], notes = [] }: EnginePuzzle): boolean {
  return entries.some(Boolean) || notes.some((digits) => digits.length > 0);
}

function gameFrom(read: EnginePuzzle): Game {
  const puzzle = toPuzzle(read);
  const blank = newGame(puzzle);
  const cells = blank.cells.map((state, cell) =>
    puzzle.givens[cell] ? state : { ...state, entry: read.entries?.[cell] ?? 0, notes: read.notes?.[cell] ?? [] },
  );
  const deduced = apply({ ...blank, cells }, { type: "deduce", placements: [], eliminations: read.eliminated ?? [] });
  return { ...deduced, undo: [] };
}
