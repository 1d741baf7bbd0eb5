import { EngineClient, EngineFailure } from "../engine/client";
import { messages } from "../messages/page";
import { notice } from "./notice";

function reportRestart(): void {
  notice.value = { text: messages.engine.restarted, isPassing: true };
}

/** For hints, checks and reading. */
export const quickEngine = new EngineClient(reportRestart);

/** For generating and grading, so that these never hold up a hint. */
export const slowEngine = new EngineClient(reportRestart);

/** For the puzzle that is made ahead. Nobody waits for it, so its restarts go unreported. */
export const spareEngine = new EngineClient(() => {});

export function describeError(error: unknown): string {
  if (error instanceof EngineFailure) return messages.engine.failed(error.message);
  return messages.asSentence(error instanceof Error ? error.message : String(error));
}

/** Shows an error, with a way to try again if the engine was at fault. */
export function reportError(error: unknown, retry: () => void): void {
  const text = describeError(error);
  notice.value = error instanceof EngineFailure ? { text, retry } : { text, isPassing: true };
}
