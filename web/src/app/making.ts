// Asking the generator for a puzzle.
import { signal } from "@preact/signals";
import type { BoardOptions, GeneratedPuzzle, Level, TechniqueId } from "pencilmark";
import { dailySeed } from "../game/daily";
import { newGame } from "../game/game";
import { linkOf } from "../game/link";
import { toPuzzle } from "../game/puzzle";
import { findByLink } from "../storage/games";
import { slowEngine, spareEngine } from "./engines";
import { begin, resume, stopGrading } from "./switching";

export type Wish = BoardOptions & ({ level: Level; day?: string } | { technique: TechniqueId });

/** The wish being worked on, and the share of the work budget that is spent. */
export const making = signal<{ wish: Wish; spent: number | undefined } | undefined>(undefined);

let running: AbortController | undefined;

/** The next puzzle, made or being made while the player is busy with this one. */
let spare: { key: string; made: Promise<GeneratedPuzzle | undefined>; making: AbortController } | undefined;

const keyOf = ({ box = [3, 3], variant = "classic", ...rest }: Wish) => JSON.stringify([box, variant, rest]);

/** Starts on a puzzle that the player is likely to ask for next. */
export function makeAhead(wish: BoardOptions & { level: Level }): void {
  if (spare?.key === keyOf(wish)) return;
  spare?.making.abort();
  const making = new AbortController();
  // If it fails, the puzzle is asked for again when it is wanted, and the error shows then.
  const made = spareEngine.call("generate", [wish], { signal: making.signal }).catch(() => undefined);
  spare = { key: keyOf(wish), made, making };
}

async function takeSpare(wish: Wish, signal: AbortSignal): Promise<GeneratedPuzzle | undefined> {
  const taken = spare;
  if (taken?.key !== keyOf(wish)) return undefined;
  const made = await taken.made;
  if (!signal.aborted && spare === taken) spare = undefined;
  return made;
}

export function cancelMaking(): void {
  running?.abort();
  making.value = undefined;
}

/** Starts a game on a fresh puzzle. Rejects if none is found; resolves without one if cancelled. */
export async function makeGame(wish: Wish): Promise<void> {
  cancelMaking();
  stopGrading();
  running = new AbortController();
  const { signal } = running;
  const onProgress = (spent: number) => {
    if (!signal.aborted) making.value = { wish, spent };
  };
  making.value = { wish, spent: undefined };
  try {
    const daily = "level" in wish ? wish.day : undefined;
    const seed = daily && "level" in wish ? { seed: dailySeed(daily, wish.level) } : {};
    const made =
      (await takeSpare(wish, signal)) ??
      (await slowEngine.call("generate", [{ ...wish, ...seed }], { signal, onProgress }));
    const puzzle = { ...toPuzzle(made), daily };
    const [begun] = daily ? (await findByLink(linkOf(puzzle))).games : [];
    if (signal.aborted) return;
    if (begun) resume(begun);
    else begin(newGame(puzzle));
    if ("level" in wish && !daily) makeAhead(wish);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    if (!signal.aborted) cancelMaking();
  }
}
