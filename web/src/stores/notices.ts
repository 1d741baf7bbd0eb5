import { type ReadonlySignal, signal } from "@preact/signals";
import { EngineFailure } from "../engine/engines";
import { messages } from "../messages/page";
import { readOnly } from "./signals";

export interface Notice {
  text: string;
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

export function describeError(error: unknown): string {
  if (error instanceof EngineFailure) return messages.engine.failed(error.message);
  return messages.asSentence(error instanceof Error ? error.message : String(error));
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
      const text = describeError(error);
      trouble.value = error instanceof EngineFailure ? { text, retry } : { text, isPassing: true };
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
