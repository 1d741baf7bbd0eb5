import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Failure, root } from "../../scripts/support/process.mjs";

/** Runs a native command on these lines, and returns `digest(result, index)` for each. Results can be too large to keep. */
export async function runNative(args, lines, digest = (result) => result, warnings = "inherit") {
  const child = spawn(join(root, "build/native/pencilmark"), [...args, "--json"], {
    stdio: ["pipe", "pipe", warnings],
  });
  const closed = once(child, "close");
  // If the command dies early, its status says more than the broken pipe.
  child.stdin.on("error", () => {}).end(lines.join("\n"));

  const digests = [];
  for await (const line of createInterface({ input: child.stdout })) {
    digests.push(digest(JSON.parse(line), digests.length));
  }
  const [status, signal] = await closed;
  if (status !== 0 || digests.length !== lines.length) {
    const progress = `after ${digests.length} of ${lines.length} results`;
    throw new Failure(`pencilmark ${args.join(" ")} ended with ${signal ?? `status ${status}`} ${progress}.`);
  }
  return digests;
}
