// Opening a puzzle from a link, a paste or a file.

import type { Diagnosis, Puzzle as EnginePuzzle } from "pencilmark";
import { Refusal } from "../engine/client";
import type { CellState } from "../game/cell";
import { apply, type Game, newGame } from "../game/game";
import { linkIn, linkOf, parseLink } from "../game/link";
import { positionIn } from "../game/position";
import { toPuzzle } from "../game/puzzle";
import { messages } from "../messages/page";
import { importing } from "../messages/transfer";
import { type Found, findByLink, type StoredGame } from "../storage/games";
import { type Brought, hasProgress, isPuzzle, LONGEST_LINK, plainPuzzleIn, readSource, showBrought } from "./brought";
import { dialog, draft } from "./dialog";
import { recogniseDisguise } from "./disguises";
import { quickEngine } from "./engines";
import { cancelMaking } from "./making";
import { dropPassingNotice, notice } from "./notice";
import { closePanel, runJob, showPanel } from "./panel";
import { begin, resume } from "./switching";

type Reading =
  { saved: StoredGame } | { read: EnginePuzzle; diagnosis: Diagnosis; position?: CellState[] } | { brought: Brought };

/** Opens a pasted puzzle or a link, with progress and errors beside the board. */
export function openText(text: string): Promise<void> {
  cancelMaking();
  return runJob(
    "read",
    (signal) => readText(text, signal),
    (reading) => present(reading, text),
  );
}

/** Previews what a file holds. */
export function openFile(file: File): Promise<void> {
  cancelMaking();
  dialog.value = undefined;
  return runJob(
    "read",
    (signal) => readSource(file, {}, signal).catch(refuse),
    (brought) => present({ brought }, ""),
  );
}

/** Opens a puzzle that has been previewed. */
export function openRead(read: EnginePuzzle): Promise<void> {
  cancelMaking();
  dialog.value = undefined;
  return runJob(
    "read",
    (signal) => examine(read, undefined, signal),
    (reading) => present(reading, `#${linkOf(toPuzzle(read))}`),
  );
}

/** Rejects with an error whose message can be shown. */
export async function readText(source: string, signal?: AbortSignal): Promise<Reading> {
  const isLong = source.length > LONGEST_LINK;
  // Several links, one to a line, are a collection.
  const mayBeLink = source.split(/[#&]puzzle=/, 3).length === 2;
  if (mayBeLink && isLong) refuse(new Refusal(importing.linkTooLong(LONGEST_LINK)));
  const link = mayBeLink ? linkIn(source) : undefined;
  const { text, options } = link === undefined ? { text: source, options: {} } : parseLink(link);
  // A saved game opens even when the engine cannot.
  const linked = link === undefined ? undefined : latestOf(await findByLink(link));
  if (linked) return { saved: linked };

  const brought = await readSource(text, options, signal).catch(refuse);
  const read = link === undefined ? plainPuzzleIn(brought) : brought.records.find(isPuzzle);
  if (!read) return { brought };
  return examine(read, link === undefined ? undefined : positionIn(link, read), signal);
}

function refuse(error: unknown): never {
  throw error instanceof Refusal ? new Refusal(messages.open.unreadable(error.message)) : error;
}

async function examine(read: EnginePuzzle, position?: CellState[], signal?: AbortSignal): Promise<Reading> {
  const saved = position || hasProgress(read) ? undefined : latestOf(await findByLink(linkOf(toPuzzle(read))));
  if (saved) return { saved };
  const { puzzle, box, houses } = read;
  return { read, position, diagnosis: await quickEngine.call("diagnose", [{ puzzle, box, houses }], { signal }) };
}

export function present(reading: Reading, text: string): void {
  dropPassingNotice();
  if ("brought" in reading) {
    draft.value = "";
    closePanel();
    showBrought(reading.brought);
  } else if ("saved" in reading) {
    resume(reading.saved);
  } else if (reading.diagnosis.status === "unique") {
    draft.value = "";
    const game = gameFrom(reading.read);
    begin(reading.position ? { ...apply(game, { type: "restore", cells: reading.position }), undo: [] } : game);
    void recogniseDisguise();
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

function gameFrom(read: EnginePuzzle): Game {
  const puzzle = toPuzzle(read);
  const blank = newGame(puzzle);
  const cells = blank.cells.map((state, cell) =>
    puzzle.givens[cell] ? state : { ...state, entry: read.entries?.[cell] ?? 0, notes: read.notes?.[cell] ?? [] },
  );
  const deduced = apply({ ...blank, cells }, { type: "deduce", placements: [], eliminations: read.eliminated ?? [] });
  return { ...deduced, undo: [] };
}
