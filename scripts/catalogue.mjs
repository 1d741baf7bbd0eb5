// Usage: node scripts/catalogue.mjs [--check]
// Renews the TypeScript copy of the techniques' catalogue. With --check, fails if it is stale.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { catalogueAsTypeScript, GENERATED } from "./support/catalogue.mjs";
import { choose, Failure, main, root } from "./support/process.mjs";

await main(() => {
  const onlyCheck = choose(["--check"], process.argv.slice(2), []).length > 0;
  const file = join(root, GENERATED);
  const fresh = catalogueAsTypeScript();
  if (!onlyCheck) writeFileSync(file, fresh);
  else if (readFileSync(file, "utf8") !== fresh)
    throw new Failure(`${GENERATED} is stale: run node scripts/catalogue.mjs`);
});
