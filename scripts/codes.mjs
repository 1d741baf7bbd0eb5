// Usage: node scripts/codes.mjs [--check]
// Renews the TypeScript types of the core's error codes. With --check, fails if they are stale.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { renew } from "./support/generated.mjs";
import { Failure, main, root } from "./support/process.mjs";

const SOURCE = "core/text/message_table.hpp";

/** The interface that each table becomes. @type {Record<string, string>} */
const INTERFACES = {
  kPlayerErrors: "PlayerErrorArgs",
  kRemarks: "RemarkArgs",
  kChoiceLabels: "ChoiceArgs",
  kProgrammerErrors: "ProgrammerErrorArgs",
};

/** The type of an argument, by the style of its placeholder. @type {Record<string, string>} */
const TYPES = {
  "": "number",
  counted: "number",
  quoted: "string",
  name: "string",
  field: "string",
  level: "Level",
  technique: "TechniqueId",
  names: "string[]",
  boxes: "Box[]",
  "box-options": "Box[]",
};

/** @param {string} english */
function argumentsType(english) {
  const fields = new Set();
  for (const [placeholder, name, style = ""] of english.matchAll(/\{(\w+)(?::([\w-]+)[^}]*)?\}/g)) {
    if (style === "english") continue;
    if (!TYPES[style]) throw new Failure(`${SOURCE}: ${placeholder} has an unknown style.`);
    fields.add(`${name}: ${TYPES[style]}`);
  }
  return fields.size === 0 ? "NoArgs" : `{ ${[...fields].join("; ")} }`;
}

/** @param {string} table The C++ between a table's braces. @param {Set<string>} seenCodes */
function members(table, seenCodes) {
  return [...table.matchAll(/\{"([^"]+)",((?:\s*"(?:\\.|[^"\\])*")+)\}/g)].map(([, code = "", literals = ""]) => {
    if (seenCodes.has(code)) throw new Failure(`${SOURCE}: two rows have the code ${code}.`);
    seenCodes.add(code);
    const english = [...literals.matchAll(/"(?:\\.|[^"\\])*"/g)].map(([literal]) => JSON.parse(literal)).join("");
    return `  /** ${english} */\n  "${code}": ${argumentsType(english)};\n`;
  });
}

function codesAsTypeScript() {
  const seenCodes = new Set(["other"]);
  const tables = readFileSync(join(root, SOURCE), "utf8").matchAll(/MessageRow (\w+)\[\] = \{(.*?)\n\};/gs);
  const interfaces = [...tables].map(([, name = "", table = ""]) => {
    if (!INTERFACES[name]) throw new Failure(`${SOURCE}: no TypeScript name for ${name}.`);
    const body = members(table, seenCodes).join("");
    return `// biome-ignore format: generated\nexport interface ${INTERFACES[name]} {\n${body}}\n`;
  });
  return `// Generated from ${SOURCE} by \`node scripts/codes.mjs\`. Do not edit.

import type { TechniqueId } from "./step.js";
import type { Box, Level } from "./types.js";

export type NoArgs = Record<never, never>;

${interfaces.join("\n")}`;
}

await main(() => renew("wasm/src/codes.ts", codesAsTypeScript(), "scripts/codes.mjs"));
