import createModule, { type Binding, type EngineModule, type Host } from "./engine.js";
import { messageOf, PencilmarkError } from "./error.js";
import { load } from "./load.js";
import type {
  Collection,
  Engine,
  EngineOptions,
  ExportFormat,
  GenerateOptions,
  SolveOptions,
  Source,
} from "./types.js";

export type * from "./step.js";
export type * from "./types.js";
export { PencilmarkError };

/** Loads the engine. Each engine has its own memory, which is freed when the engine is no longer referenced. */
export async function createEngine(options: EngineOptions = {}): Promise<Engine> {
  const module = await load(createModule, options.wasm ?? new URL("./engine.wasm", import.meta.url));
  return {
    read: (text, options) => call(module, "readPuzzle", asBytesOrText(text), options),
    readAll: (text, options) => withHouses(call(module, "readAll", asBytesOrText(text), options)),
    convert: (input, format) => convert(module, Array.isArray(input) ? input : [input], format),
    solve: (input, options) => callWithProgress(module, "solve", input, options),
    diagnose: (input) => call(module, "diagnose", input),
    grade: (input) => call(module, "grade", input),
    generate: (options) => callWithProgress(module, "generate", randomSeed(), options),
    levels: (board) => call(module, "levels", undefined, board),
    check: (input) => call(module, "check", input),
    hint: (input, options) => call(module, "hint", input, options),
    explain: (input, options) => call(module, "explain", input, options),
    moves: (input, options) => call(module, "moves", input, options),
    steps: (input, technique) => call(module, "steps", input, { technique }),
    techniques: () => call(module, "techniques"),
    canon: (input) => call(module, "canon", input),
    reshuffle: (input, options) => call(module, "reshuffle", input, { seed: options?.seed ?? randomSeed() }),
  };
}

const randomSeed = (): number => Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);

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
  if ("error" in outcome) throw new PencilmarkError(outcome.error, outcome.choices);
  if ("fault" in outcome) throw new Error(`internal error in the Pencilmark engine: ${outcome.fault}`);
  return outcome.result as Result;
}

function asBytesOrText(source: Source): string | Uint8Array {
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  return ArrayBuffer.isView(source) ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength) : source;
}

/** The module lists houses only where they change. */
function withHouses(collection: Collection): Collection {
  let houses: number[][] = [];
  for (const record of collection.records) {
    if ("error" in record) continue;
    record.houses ??= houses;
    houses = record.houses;
  }
  return collection;
}

function convert(module: EngineModule, games: unknown[], format: ExportFormat): string {
  const result = call<string | object[]>(module, "convert", games, { format });
  return typeof result === "string" ? result : result.map((game) => `${JSON.stringify(game)}\n`).join("");
}

function callWithProgress<Result>(
  module: EngineModule,
  name: Binding,
  input: unknown,
  options?: GenerateOptions | SolveOptions,
): Result {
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

  try {
    const result = call<Result>(module, name, input, options, { ...defaultHost, progress });
    if (thrown.length === 0) return result;
  } catch (error) {
    thrown.push(error);
  }
  throw thrown[0];
}
