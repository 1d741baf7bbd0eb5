import { expose } from "comlink";
import { createEngine, type Engine, PencilmarkError } from "pencilmark";

/** A refusal is the engine's answer to bad input. Anything else that is thrown means that it has broken. */
export type Outcome = { value: unknown } | { refusal: string };

let engine: Engine;

const api = {
  async start(wasm: WebAssembly.Module): Promise<void> {
    engine = await createEngine({ wasm });
  },

  call(method: keyof Engine, args: unknown[], onProgress?: (spent: number) => void): Outcome {
    // A function cannot travel inside the options, so it comes beside them.
    const fullArgs = onProgress ? [{ ...(args[0] as object), onProgress }] : args;
    try {
      return { value: Reflect.apply(engine[method], engine, fullArgs) };
    } catch (error) {
      if (error instanceof PencilmarkError) return { refusal: error.message };
      throw error;
    }
  },
};

export type WorkerApi = typeof api;

expose(api);
