// The module that Emscripten builds from wasm/engine/bindings.cpp.

import type { ModuleFactory } from "./load.js";
import type { Choice } from "./types.js";

/** "error" is bad input or a request that cannot be met; "fault" is a bug in the engine. */
export type Outcome = { result: unknown } | { error: string; choices?: Choice[] } | { fault: string };

/** Neither callback may throw. */
export interface Host {
  parseJson(text: string): Outcome;
  /** Returning false stops the work. */
  progress(spent: number): boolean;
}

export type Binding =
  | "readPuzzle"
  | "readAll"
  | "convert"
  | "solve"
  | "diagnose"
  | "grade"
  | "generate"
  | "levels"
  | "check"
  | "hint"
  | "explain"
  | "moves"
  | "steps"
  | "techniques"
  | "canon"
  | "reshuffle";

/** For `generate`, the input is the seed to use when the options have none. */
export type EngineModule = Record<Binding, (input: unknown, options: unknown, host: Host) => Outcome>;

declare const createModule: ModuleFactory<EngineModule>;
export default createModule;
