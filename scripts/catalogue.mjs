// Usage: node scripts/catalogue.mjs [--check]
// Renews the TypeScript copy of the techniques' catalogue. With --check, fails if it is stale.

import { catalogueAsTypeScript, GENERATED } from "./support/catalogue.mjs";
import { renew } from "./support/generated.mjs";
import { main } from "./support/process.mjs";

await main(() => renew(GENERATED, catalogueAsTypeScript(), "scripts/catalogue.mjs"));
