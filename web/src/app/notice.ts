import { signal } from "@preact/signals";

/** Trouble that is not about the puzzle: the engine, the store, a text that cannot be read. */
export interface Notice {
  text: string;
  retry?: () => void;
  /** Something else that the player can do about it. */
  offer?: { label: string; run: () => void };
  /** It goes away by itself once the player plays on. */
  isPassing?: boolean;
}

export const notice = signal<Notice | undefined>(undefined);

export function dropPassingNotice(): void {
  if (notice.value?.isPassing) notice.value = undefined;
}
