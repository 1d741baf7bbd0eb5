import type { CodedChoice, CodedError, ErrorArgs, ErrorCode, Place } from "./coded.js";
import type { Choice } from "./types.js";

const UNCODED = { code: "other", args: {} } as const;

/** Bad input, or a request that cannot be met. The message names the cause, and the engine stays usable. */
export class PencilmarkError extends Error {
  override name = "PencilmarkError";
  /** The ways to read a text that is ambiguous; otherwise empty. */
  readonly choices: CodedChoice[];
  readonly code: ErrorCode;
  readonly args: ErrorArgs[ErrorCode];
  readonly place: Place | undefined;
  /** The three above as one plain object, which can be posted, and whose `code` narrows its `args`. */
  readonly coded: CodedError;

  constructor(message?: string, choices: Choice[] = [], coded: CodedError = UNCODED) {
    super(message);
    this.choices = choices.map((choice) => ({ ...UNCODED, ...choice }));
    this.code = coded.code;
    this.args = coded.args;
    this.place = coded.place;
    this.coded = coded;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
