// Asking the generator for a puzzle.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { BoardOptions, GeneratedPuzzle, Level, TechniqueId } from "pencilmark";
import { dailySeed } from "../../game/daily";
import { newGame } from "../../game/game";
import { linkOf } from "../../game/link";
import { toPuzzle } from "../../game/puzzle";
import { readOnly } from "../signals";
import type { Needs } from "./needs";
import type { Switcher } from "./switching";

export type Wish = BoardOptions & ({ level: Level; day?: string } | { technique: TechniqueId });

export interface Making {
  /** The wish being worked on, and the share of the work budget that is spent. */
  readonly making: ReadonlySignal<{ wish: Wish; spent: number | undefined } | undefined>;
  /** Starts a game on a fresh puzzle. Rejects if none is found; resolves without one if cancelled. */
  make(wish: Wish): Promise<void>;
  /** Starts on a puzzle that the player is likely to ask for next. */
  makeAhead(wish: BoardOptions & { level: Level }): void;
  cancelMaking(): void;
}

const keyOf = ({ box = [3, 3], variant = "classic", ...rest }: Wish) => JSON.stringify([box, variant, rest]);

export function createMaking({ engines, library }: Needs, switcher: Switcher): Making {
  const making = signal<Making["making"]["value"]>(undefined);
  let running: AbortController | undefined;
  /** The next puzzle, made or being made while the player is busy with this one. */
  let spare: { key: string; made: Promise<GeneratedPuzzle | undefined>; running: AbortController } | undefined;

  function makeAhead(wish: BoardOptions & { level: Level }): void {
    if (spare?.key === keyOf(wish)) return;
    spare?.running.abort();
    const ahead = new AbortController();
    // If it fails, the puzzle is asked for again when it is wanted, and the error shows then.
    const made = engines.spare.call("generate", [wish], { signal: ahead.signal }).catch(() => undefined);
    spare = { key: keyOf(wish), made, running: ahead };
  }

  async function takeSpare(wish: Wish, signal: AbortSignal): Promise<GeneratedPuzzle | undefined> {
    const taken = spare;
    if (taken?.key !== keyOf(wish)) return undefined;
    const made = await taken.made;
    if (!signal.aborted && spare === taken) spare = undefined;
    return made;
  }

  function cancelMaking(): void {
    running?.abort();
    making.value = undefined;
  }

  async function make(wish: Wish): Promise<void> {
    cancelMaking();
    switcher.stopGrading();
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
        (await engines.slow.call("generate", [{ ...wish, ...seed }], { signal, onProgress }));
      const puzzle = { ...toPuzzle(made), daily };
      const begun = daily ? await library.latest(linkOf(puzzle), switcher.resume) : undefined;
      if (signal.aborted) return;
      if (begun) switcher.resume(begun);
      else switcher.begin(newGame(puzzle));
      if ("level" in wish && !daily) makeAhead(wish);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      if (!signal.aborted) cancelMaking();
    }
  }

  return { making: readOnly(making), make, makeAhead, cancelMaking };
}
