import { proxy, type Remote, wrap } from "comlink";
import type { Engine } from "pencilmark";
import wasmUrl from "pencilmark/engine.wasm?url";
import type { Outcome, WorkerApi } from "./worker";

/** The engine turned the request down. The message names the cause. */
export class Refusal extends Error {}

/** The engine did not load, or broke, and a restart did not help. */
export class EngineFailure extends Error {}

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (spent: number) => void;
}

interface Connection {
  worker: Worker;
  remote: Remote<WorkerApi>;
  started: Promise<void>;
  /** Rejects when the worker dies or is ended, since its calls would then never settle. */
  ended: Promise<never>;
  end: (reason: unknown) => void;
}

let compiled: Promise<WebAssembly.Module> | undefined;

function compile(): Promise<WebAssembly.Module> {
  // Not compileStreaming: a bare server may send the wrong media type.
  compiled ??= fetch(wasmUrl)
    .then(async (response) => {
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return WebAssembly.compile(await response.arrayBuffer());
    })
    .catch((error: unknown) => {
      compiled = undefined;
      throw error;
    });
  return compiled;
}

/** One engine in one worker, taking calls in turn. The worker starts on first use and again after it ends. */
export class EngineClient {
  private connection: Connection | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** `onRestart` is told when the engine broke and a fresh one has answered in its place. */
  constructor(private readonly onRestart: () => void) {}

  /** Rejects with a `Refusal`, an `EngineFailure`, or the signal's reason. */
  call<Method extends keyof Engine>(
    method: Method,
    args: Parameters<Engine[Method]>,
    options: CallOptions = {},
  ): Promise<ReturnType<Engine[Method]>> {
    const result = this.queue.then(async () => {
      const outcome = await this.withOneRestart(() => this.send(method, args, options), options.signal);
      if ("refusal" in outcome) throw new Refusal(outcome.refusal);
      return outcome.value as ReturnType<Engine[Method]>;
    });
    this.queue = result.catch(() => {});
    return result;
  }

  private async withOneRestart(attempt: () => Promise<Outcome>, signal?: AbortSignal): Promise<Outcome> {
    for (let isRetry = false; ; isRetry = true) {
      try {
        const outcome = await attempt();
        if (isRetry) this.onRestart();
        return outcome;
      } catch (error) {
        signal?.throwIfAborted();
        if (isRetry) throw new EngineFailure(error instanceof Error ? error.message : String(error));
      }
    }
  }

  private async send(method: keyof Engine, args: unknown[], { signal, onProgress }: CallOptions): Promise<Outcome> {
    signal?.throwIfAborted();
    this.connection ??= connect();
    const { worker, remote, started, ended, end } = this.connection;
    // A running call cannot be interrupted, so to cancel is to end the worker.
    const cancel = () => end(signal?.reason);
    signal?.addEventListener("abort", cancel);
    try {
      return await Promise.race([
        ended,
        started.then<Outcome>(() => remote.call(method, args, onProgress && proxy(onProgress))),
      ]);
    } catch (error) {
      worker.terminate();
      this.connection = undefined;
      throw error;
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }
}

function connect(): Connection {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const remote = wrap<WorkerApi>(worker);
  let end: Connection["end"] = () => {};
  const ended = new Promise<never>((_, reject) => {
    end = reject;
  });
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    end(new Error(event.message || "the worker did not start"));
  });
  return { worker, remote, ended, end, started: compile().then((module) => remote.start(module)) };
}
