import { type ReadonlySignal, signal } from "@preact/signals";
import { EngineFailure } from "../engine/engines";
import { readOnly } from "./signals";

export interface Notice {
  /** A `Problem`, or whatever else was thrown. The page words it. */
  cause: unknown;
  retry?: () => void;
  /** Something else that the player can do about it. */
  offer?: { label: string; run: () => void };
  /** It goes away by itself once the player plays on. */
  isPassing?: boolean;
}

/** News that is not about the puzzle: trouble with the engine, the storage or a text, and a new release. */
export interface Notices {
  readonly trouble: ReadonlySignal<Notice | undefined>;
  /** Installs the release that is waiting. It stands apart from `trouble`, so that neither hides the other. */
  readonly update: ReadonlySignal<(() => void) | undefined>;
  show(notice: Notice): void;
  /** Shows an error, with a way to try again if the engine was at fault. */
  report(error: unknown, retry: () => void): void;
  dismiss(): void;
  dismissPassing(): void;
  offerUpdate(install: () => void): void;
  dismissUpdate(): void;
}

export function createNotices(): Notices {
  const trouble = signal<Notice | undefined>(undefined);
  const update = signal<(() => void) | undefined>(undefined);
  return {
    trouble: readOnly(trouble),
    update: readOnly(update),
    show(notice) {
      trouble.value = notice;
    },
    report(error, retry) {
      // Whoever threw it may have shown it already, with a better remedy.
      if (error === trouble.value?.cause) return;
      trouble.value = error instanceof EngineFailure ? { cause: error, retry } : { cause: error, isPassing: true };
    },
    dismiss() {
      trouble.value = undefined;
    },
    dismissPassing() {
      if (trouble.value?.isPassing) trouble.value = undefined;
    },
    offerUpdate(install) {
      update.value = install;
    },
    dismissUpdate() {
      update.value = undefined;
    },
  };
}
