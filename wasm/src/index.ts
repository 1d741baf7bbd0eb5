import createModule, { type Binding, type EngineModule, type Host } from "./engine.js";
import { messageOf, PencilmarkError } from "./error.js";
import { load } from "./load.js";
import type { Engine, EngineOptions, GeneratedPuzzle, GenerateOptions } from "./types.js";

export type * from "./step.js";
export type * from "./types.js";
export { PencilmarkError };

/** Loads the engine. Each engine has its own memory, which is freed when the engine is no longer referenced. */
export async function createEngine(options: EngineOptions = {}): Promise<Engine> {
  const module = await load(createModule, options.wasm ?? new URL("./engine.wasm", import.meta.url));
  return {
    read: (text, options) => call(module, "readPuzzle", text, options),
    solve: (input, options) => call(module, "solve", input, options),
    diagnose: (input) => call(module, "diagnose", input),
    grade: (input) => call(module, "grade", input),
    generate: (options) => generate(module, options),
    levels: (board) => call(module, "levels", undefined, board),
    check: (input) => call(module, "check", input),
    hint: (input, options) => call(module, "hint", input, options),
    explain: (input, options) => call(module, "explain", input, options),
    moves: (input, options) => call(module, "moves", input, options),
    steps: (input, technique) => call(module, "steps", input, { technique }),
    techniques: () => call(module, "techniques"),
  };
}

const defaultHost: Host = {
  parseJson(text) {
    try {
      return { result: JSON.parse(text) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  },
  progress: () => true,
};

function call<Result>(
  module: EngineModule,
  name: Binding,
  input?: unknown,
  options?: unknown,
  host = defaultHost,
): Result {
  const outcome = module[name](input, options, host);
  if ("error" in outcome) throw new PencilmarkError(outcome.error);
  if ("fault" in outcome) throw new Error(`internal error in the Pencilmark engine: ${outcome.fault}`);
  return outcome.result as Result;
}

function generate(module: EngineModule, options?: GenerateOptions): GeneratedPuzzle {
  // What `onProgress` throws is held back until the engine has stopped in good order.
  const thrown: unknown[] = [];
  function progress(spent: number): boolean {
    try {
      options?.onProgress?.(spent);
    } catch (error) {
      thrown.push(error);
    }
    return thrown.length === 0;
  }

  const randomSeed = Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
  try {
    const puzzle = call<GeneratedPuzzle>(module, "generate", randomSeed, options, { ...defaultHost, progress });
    if (thrown.length === 0) return puzzle;
  } catch (error) {
    thrown.push(error);
  }
  throw thrown[0];
}
