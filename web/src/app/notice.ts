import { signal } from "@preact/signals";

/** Trouble that is not about the puzzle: the engine, the store, a text that cannot be read. */
export interface Notice {
  text: string;
  retry?: () => void;
}

export const notice = signal<Notice | undefined>(undefined);
