// npm runs this before it packs the project: for `npm pack`, and for an install from a git URL.

import { realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { main, root } from "./support/process.mjs";
import { buildPackage, buildSite } from "./support/targets.mjs";

// npm also runs it after fetching the checkout's own dependencies, which should not start a compiler.
const { npm_command: command, npm_config_global: isGlobal, npm_config_local_prefix: project = "." } = process.env;
const isOwnInstall = command !== "pack" && command !== "publish" && !isGlobal && realpathSync(project) === root;

// Before version 11, npm runs it even with --ignore-scripts.
const isUnwanted = process.env.npm_config_ignore_scripts === "true";

await main(() => {
  if (isOwnInstall || isUnwanted) return;
  rmSync(join(root, "lib"), { recursive: true, force: true });
  buildPackage();
  buildSite();
});
