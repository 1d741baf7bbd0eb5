// What the page asks of an engine, wherever that runs.
import type { CodedError, Engine } from "pencilmark";

/** The engine turned the request down. `message` has the cause in English, and `coded` has it for the catalogue. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly coded: CodedError,
  ) {
    super(message);
  }
}

/** The engine did not load, or broke, and a restart did not help. */
export class EngineFailure extends Error {}

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (spent: number) => void;
}

export interface EngineCaller {
  /** Rejects with a `Refusal`, an `EngineFailure`, or the signal's reason. */
  call<Method extends keyof Engine>(
    method: Method,
    args: Parameters<Engine[Method]>,
    options?: CallOptions,
  ): Promise<ReturnType<Engine[Method]>>;
}

export interface Engines {
  /** For hints, checks and reading. */
  quick: EngineCaller;
  /** For generating and grading, so that these never hold up a hint. */
  slow: EngineCaller;
  /** For the puzzle that is made ahead. */
  spare: EngineCaller;
}
