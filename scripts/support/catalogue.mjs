// Reads the rows of core/hints/catalogue_rows.hpp, and writes them as TypeScript.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, root } from "./process.mjs";

const SOURCE = "core/hints/catalogue_rows.hpp";
export const GENERATED = "wasm/src/catalogue.ts";

/**
 * The arguments of each ROW of a macro, without their quotes.
 * @param {string} header
 * @param {string} macro
 * @param {number} columns
 */
function rowsOf(header, macro, columns) {
  const definition = header
    .replaceAll(/\\\r?\n/g, " ")
    .split("\n")
    .find((line) => line.startsWith(`#define ${macro}(ROW)`));
  if (!definition) throw new Failure(`${SOURCE} does not define ${macro}.`);
  return [...definition.matchAll(/\bROW\(((?:"[^"]*"|[^")])*)\)/g)].map(([row, inside = ""]) => {
    const fields = [...inside.matchAll(/"([^"]*)"|[\w:]+/g)].map(([word, quoted]) => quoted ?? word);
    if (fields.length !== columns) throw new Failure(`${SOURCE}: ${row} needs ${columns} arguments.`);
    return fields;
  });
}

function readCatalogue() {
  const header = readFileSync(join(root, SOURCE), "utf8");
  const families = new Map(rowsOf(header, "PENCILMARK_FAMILIES", 3).map(([member, id]) => [member, id]));
  const techniques = rowsOf(header, "PENCILMARK_TECHNIQUES", 9).map(([, id, name, family, lesson, tenths, rung]) => {
    if (!families.has(family)) throw new Failure(`${SOURCE}: ${id} is in the unknown family ${family}.`);
    const facts = { name, family: families.get(family), rating: Number(tenths) / 10, onLadder: rung !== "kNoRung" };
    return { id, lesson: Number(lesson), facts };
  });
  return { families: [...families.values()], techniques };
}

/** What the generated file should hold. */
export function catalogueAsTypeScript() {
  const { families, techniques } = readCatalogue();
  const lessons = [...techniques].sort((one, other) => one.lesson - other.lesson);
  const chapters = families.map((family) => {
    const members = lessons.filter(({ facts }) => facts.family === family).map(({ id }) => id);
    return `  "${family}": ${JSON.stringify(members)},`;
  });
  return `// Generated from ${SOURCE} by \`node scripts/catalogue.mjs\`. Do not edit.

/**
 * Every technique, simplest first. \`name\` is English, \`rating\` is the lowest that one of its steps can have, and
 * \`onLadder\` says whether puzzles are rated with it.
 */
// biome-ignore format: generated
export const TECHNIQUES = {
${techniques.map(({ id, facts }) => `  "${id}": ${JSON.stringify(facts)},`).join("\n")}
} as const;

export type TechniqueId = keyof typeof TECHNIQUES;

/** The families and their members, in the order in which to learn them. */
// biome-ignore format: generated
export const FAMILIES = {
${chapters.join("\n")}
} satisfies Record<string, TechniqueId[]>;

export type FamilyId = keyof typeof FAMILIES;
`;
}
