#!/usr/bin/env node
const args = process.argv.slice(2);

if (args[0] === "serve") {
  const { serve } = await import("./node/serve.js");
  process.exitCode = await serve(args.slice(1));
} else {
  const { runCommand } = await import("./node/command.js");
  process.exitCode = await runCommand(args);
}
