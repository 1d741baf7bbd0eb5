// The worker's side of a `WorkerClient`.
import { expose } from "comlink";

/** A refusal is the engine's answer to bad input. Anything else that is thrown means that it has broken. */
export type Outcome = { value: unknown } | { refusal: string };

export interface WorkerApi {
  start(wasm: WebAssembly.Module): Promise<void>;
  call(method: string, args: unknown[], onProgress?: (spent: number) => void): Outcome;
}

export function serve(create: (options: { wasm: WebAssembly.Module }) => Promise<object>): void {
  let served: object;
  expose({
    async start(wasm) {
      served = await create({ wasm });
    },

    call(method, args, onProgress) {
      // A function cannot travel inside the options, so it comes beside them.
      const fullArgs = onProgress ? [{ ...(args[0] as object), onProgress }] : args;
      try {
        return { value: Reflect.apply(Reflect.get(served, method), served, fullArgs) };
      } catch (error) {
        // By name, since importing the class would bring the game's engine into the lab's worker.
        if (error instanceof Error && error.name === "PencilmarkError") return { refusal: error.message };
        throw error;
      }
    },
  } satisfies WorkerApi);
}
