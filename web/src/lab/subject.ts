// The puzzle that Compare and Matching work on.
import { signal } from "@preact/signals";
import type { Balance } from "pencilmark/lab";
import { engines, play } from "../app";
import { linkIn, parseLink } from "../game/link";
import { type Puzzle, toPuzzle } from "../game/puzzle";
import { balancesFor, boxOf, type Shape } from "./boxes";
import { labEngine } from "./engine";
import { EXAMPLE } from "./example";
import { Job } from "./job";
import { lab } from "./text/lab";

export const SOURCES = ["example", "game", "pasted", "instance"] as const;

export type Source = (typeof SOURCES)[number];

export interface InstanceChoice {
  shape: Shape;
  balance: Balance;
  /** Left out, it is where instances are hardest. */
  holes?: number;
  seed: number;
}

export const source = signal<Source>("example");
export const pasted = signal("");
export const instanceChoice = signal<InstanceChoice>({ shape: "4x4", balance: "doubly", seed: 1 });
export const subject = signal<Puzzle | undefined>(undefined);
export const subjectJob = new Job();

export function chooseSource(next: Source): Promise<boolean> {
  source.value = next;
  return loadSubject();
}

export function changeInstance(change: Partial<InstanceChoice>): void {
  const next = { ...instanceChoice.value, ...change };
  instanceChoice.value = balancesFor(next.shape).includes(next.balance) ? next : { ...next, balance: "doubly" };
  void loadSubject();
}

export function loadSubject(): Promise<boolean> {
  subject.value = undefined;
  return subjectJob.start(lab.puzzle.loading, async (signal) => {
    const found = await fetchPuzzle(signal);
    if (!signal.aborted) subject.value = found;
  });
}

async function fetchPuzzle(signal: AbortSignal): Promise<Puzzle | undefined> {
  switch (source.value) {
    case "example":
      return read(EXAMPLE, signal);
    case "game":
      return play.puzzle.value;
    case "pasted":
      return pasted.value.trim() === "" ? undefined : read(pasted.value, signal);
    case "instance": {
      const { shape, ...options } = instanceChoice.value;
      return toPuzzle(await labEngine.call("instance", [{ ...options, box: boxOf(shape) }], { signal }));
    }
  }
}

async function read(written: string, signal: AbortSignal): Promise<Puzzle> {
  const link = linkIn(written);
  const { text, options } = link === undefined ? { text: written, options: {} } : parseLink(link);
  return toPuzzle(await engines.quick.call("read", [text, options], { signal }));
}
