// The module that Emscripten builds from core/cli and wasm/cli.

import type { ModuleFactory } from "./load.js";

/** A failed system call. None of `System` may throw. */
export interface Failure {
  error: string;
  /** The reader of a pipe has gone. */
  closed: boolean;
}

/** The system calls of core/cli/system.hpp. */
export interface System {
  open(path: string): number | Failure;
  close(file: number): void;
  read(file: number, bytes: Int8Array): number | Failure;
  write(file: number, bytes: Int8Array): number | Failure;
  isTerminal(file: number): boolean;
  randomSeed(): number;
}

export interface CliModule {
  runCommandLine(args: string[], system: System): number;
}

declare const createModule: ModuleFactory<CliModule>;
export default createModule;
