// TypeScript sees the keys of a JSON file but not its strings, so the messages' arguments are declared for it here.
// The type check and Vite both write the file afresh, and git ignores it.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TYPE } from "@formatjs/icu-messageformat-parser";
import { allElements, exportName, MESSAGES_FOLDER, parseMessage, readTopic, topics } from "./catalogue.mjs";

/** @param {import("./catalogue.mjs").Element} element @returns {string | undefined} */
function argumentType(element) {
  switch (element.type) {
    case TYPE.argument:
      return "Text";
    case TYPE.number:
    case TYPE.plural:
      return "number";
    case TYPE.date:
    case TYPE.time:
      return "Date";
    case TYPE.select:
      return "true" in element.options ? "boolean" : "string";
    default:
      return undefined;
  }
}

/** The type of each of a message's arguments, by name. @param {import("./catalogue.mjs").Element[]} elements */
export function argumentsOf(elements) {
  /** @type {Record<string, string>} */
  const types = {};
  for (const element of allElements(elements)) {
    const type = argumentType(element);
    if (type && "value" in element && (types[element.value] ?? "Text") === "Text") types[element.value] = type;
  }
  return types;
}

/** @param {string} id @param {string | import("./catalogue.mjs").Group} entry @returns {string} */
function declaration(id, entry) {
  if (typeof entry !== "string") {
    const members = Object.entries(entry).map(([key, inner]) => {
      const comment = typeof inner === "string" ? `/** ${inner.replaceAll("*/", "* /")} */\n` : "";
      return `${comment}readonly ${JSON.stringify(key)}: ${declaration(`${id}.${key}`, inner)};\n`;
    });
    return `{\n${members.join("")}}`;
  }
  const types = Object.entries(argumentsOf(parseMessage(id, entry)));
  if (types.length === 0) return "string";
  /** @param {string} text */
  const args = (text) => `{ ${types.map(([name, type]) => `${name}: ${type === "Text" ? text : type}`).join("; ")} }`;
  // Text in gives text out. With a cell among its arguments, a message gives parts.
  const plain = `(args: ${args("string | Catalogue.Term<string>")}): string`;
  return `{ ${plain}; (args: ${args("Catalogue.Phrase | Catalogue.Term")}): Catalogue.Phrase }`;
}

export function writeDeclarations() {
  const modules = topics().map(
    (topic) => `declare module "messages:${topic}" {
export const ${exportName(topic)}: ${declaration(topic, readTopic(topic))};
}\n`,
  );
  const file = join(MESSAGES_FOLDER, "catalogue.d.ts");
  const text = `// Written by scripts/messages/declarations.mjs.
declare namespace Catalogue {
type Phrase = import("./phrase").Phrase;
type Term<Text extends Phrase = Phrase> = import("./phrase").Term<Text>;
}
${modules.join("")}`;
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}
