import type { Choice } from "./types.js";

/** Bad input, or a request that cannot be met. The message names the cause, and the engine stays usable. */
export class PencilmarkError extends Error {
  override name = "PencilmarkError";
  /** The ways to read a text that is ambiguous; otherwise empty. */
  readonly choices: Choice[];

  constructor(message?: string, choices: Choice[] = []) {
    super(message);
    this.choices = choices;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
