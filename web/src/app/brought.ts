// What a paste or a file was found to hold. It stays after a puzzle is opened, so that a list can be gone back to.
import { batch, signal } from "@preact/signals";
import type { Collection, Grade, ReadFailure, ReadOptions, ReadPuzzle } from "pencilmark";
import { Refusal } from "../engine/client";
import { importing } from "../messages/transfer";
import { dialog } from "./dialog";
import { quickEngine, slowEngine } from "./engines";

const MOST_MEGABYTES = 16;
export const LONGEST_LINK = 100_000;

export interface Brought extends Collection {
  source: string | File;
  options: ReadOptions;
}

export const brought = signal<Brought | undefined>(undefined);

/** By the record's place in the list. */
export const grades = signal<(Grade | undefined)[]>([]);

export const isPuzzle = (record: ReadPuzzle | ReadFailure): record is ReadPuzzle => !("error" in record);

export function hasProgress({ entries = [], notes = [], eliminated = [] }: ReadPuzzle): boolean {
  return entries.some(Boolean) || notes.some((digits) => digits.length > 0) || eliminated.length > 0;
}

/** Rejects with a `Refusal` if the source is too large, or holds nothing but one record that cannot be read. */
export async function readSource(source: string | File, options: ReadOptions, signal?: AbortSignal): Promise<Brought> {
  const isText = typeof source === "string";
  if ((isText ? source.length : source.size) > MOST_MEGABYTES * 2 ** 20) {
    throw new Refusal(importing.tooLarge(MOST_MEGABYTES));
  }
  const content = isText ? source : await source.arrayBuffer();
  const collection = await quickEngine.call("readAll", [content, options], { signal });
  const [first, second] = collection.records;
  if (first && !second && !isPuzzle(first) && first.choices.length === 0) throw new Refusal(first.error);
  return { ...collection, source, options };
}

/** One puzzle with nothing to tell about it but its givens, for which the board is the best preview. */
export function plainPuzzleIn({ records: [first, second] }: Brought): ReadPuzzle | undefined {
  if (!first || second || !isPuzzle(first)) return undefined;
  return first.title || first.remark || first.alphabet || hasProgress(first) ? undefined : first;
}

export function showBrought(found: Brought): void {
  batch(() => {
    brought.value = found;
    grades.value = [];
    dialog.value = "import";
  });
}

/** Goes on from the first puzzle without a grade. Other work gets its turn between puzzles. */
export async function gradeAll({ records }: Brought, signal: AbortSignal): Promise<void> {
  for (let index = grades.peek().length; index < records.length; index++) {
    const record = records[index];
    const grade = record && isPuzzle(record) ? await slowEngine.call("grade", [record], { signal }) : undefined;
    if (signal.aborted) return;
    grades.value = [...grades.peek(), grade];
  }
}
