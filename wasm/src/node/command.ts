import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { getSystemErrorMap } from "node:util";
import createModule, { type Failure, type System } from "../cli.js";
import { messageOf } from "../error.js";
import { load } from "../load.js";

const RETRY_MILLISECONDS = 2;
const neverNotified = new Int32Array(new SharedArrayBuffer(4));

/** Makes a system call block, as C++ expects, even on a pipe that another process has made non-blocking. */
function blocking(systemCall: () => number): number | Failure {
  for (;;) {
    try {
      return systemCall();
    } catch (error) {
      const { code, errno = 0 } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") {
        const closed = code === "EPIPE" || code === "ECONNRESET";
        return { error: getSystemErrorMap().get(errno)?.[1] ?? messageOf(error), closed };
      }
      Atomics.wait(neverNotified, 0, 0, RETRY_MILLISECONDS);
    }
  }
}

const system: System = {
  open: (path) => blocking(() => openSync(path, "r")),
  close: closeSync,
  read: (file, bytes) => blocking(() => readSync(file, bytes)),
  write: (file, bytes) => blocking(() => writeSync(file, bytes)),
  isTerminal: isatty,
  randomSeed: () => Math.floor(Math.random() * Number.MAX_SAFE_INTEGER),
};

/** Runs the C++ command line, and resolves to its exit status. */
export async function runCommand(args: string[]): Promise<number> {
  const module = await load(createModule, new URL("../cli.wasm", import.meta.url));
  return module.runCommandLine(args, system);
}
