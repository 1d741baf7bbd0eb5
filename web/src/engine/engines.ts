// What the page asks of an engine, wherever that runs.
import type { Engine } from "pencilmark";

/** The engine turned the request down. The message names the cause. */
export class Refusal extends Error {}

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
