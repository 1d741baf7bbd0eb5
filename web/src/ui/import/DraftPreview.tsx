import { useSignal } from "@preact/signals";
import type { ReadPuzzle } from "pencilmark";
import { useEffect } from "preact/hooks";
import { puzzles } from "../../app";
import { isPuzzle } from "../../stores/puzzles/importing";
import { Preview } from "./Preview";

const PAUSE_MS = 200;

/** Follows a text as it is typed. Errors wait for Open, since an unfinished text is full of them. */
export function DraftPreview({ draft }: { draft: string }) {
  const read = useSignal<ReadPuzzle | undefined>(undefined);
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const found = draft.trim() === "" ? undefined : await puzzles.readSource(draft, {}).catch(() => undefined);
      if (isCurrent) read.value = found?.records.length === 1 ? found.records.find(isPuzzle) : undefined;
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [draft]);
  return read.value ? <Preview read={read.value} /> : null;
}
