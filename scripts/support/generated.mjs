import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { choose, Failure, root } from "./process.mjs";

/**
 * Writes a generated file or, when the script was run with --check, fails if it is stale.
 * @param {string} path Relative to the checkout.
 * @param {string} fresh
 * @param {string} script
 */
export function renew(path, fresh, script) {
  const onlyCheck = choose(["--check"], process.argv.slice(2), []).length > 0;
  const file = join(root, path);
  if (!onlyCheck) writeFileSync(file, fresh);
  else if (readFileSync(file, "utf8") !== fresh) throw new Failure(`${path} is stale: run node ${script}`);
}
