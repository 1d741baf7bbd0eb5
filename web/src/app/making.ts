// Asking the generator for a puzzle.
import { signal } from "@preact/signals";
import type { BoardOptions, Level, TechniqueId } from "pencilmark";
import { newGame } from "../game/game";
import { toPuzzle } from "../game/puzzle";
import { slowEngine } from "./engines";
import { begin, stopGrading } from "./switching";

export type Wish = BoardOptions & ({ level: Level } | { technique: TechniqueId });

/** The wish being worked on, and the share of the work budget that is spent. */
export const making = signal<{ wish: Wish; spent: number | undefined } | undefined>(undefined);

let running: AbortController | undefined;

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
    const made = await slowEngine.call("generate", [wish], { signal, onProgress });
    if (!signal.aborted) begin(newGame(toPuzzle(made)));
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    if (!signal.aborted) cancelMaking();
  }
}
