import { readdirSync, readFileSync } from "node:fs";
import { TYPE } from "@formatjs/icu-messageformat-parser";
import { parseSync } from "vite";
import { expect, test } from "vitest";
import { allElements, exportName, mapMessages, readTopic, topics } from "../../scripts/messages/catalogue.mjs";
import { FORMS } from "../../web/src/messages/phrase";

const ROOT = new URL("../../", import.meta.url);
const read = (file: string) => readFileSync(new URL(file, ROOT), "utf8");

const tagsById = new Map<string, string[]>();
for (const topic of topics()) {
  mapMessages(exportName(topic), readTopic(topic), (elements, id) =>
    tagsById.set(
      id,
      allElements(elements).flatMap((element) => (element.type === TYPE.tag ? [element.value] : [])),
    ),
  );
}

// The few fields of a syntax tree that the search reads.
interface Node {
  type?: string;
  name?: string;
  computed?: boolean;
  object?: Node;
  property?: Node;
  id?: Node;
  init?: Node;
  key?: Node;
  value?: Node;
  properties?: Node[];
  source?: { value: string };
  specifiers?: { imported?: Node; local: Node }[];
}

/** The messages and groups that a module reads, with * for a computed key. It follows constants that name a group. */
function pathsRead(source: string): string[] {
  const aliases = new Map<string | undefined, string[]>();
  const found: string[] = [];
  const pathsOf = (node?: Node): string[] => {
    if (node?.type === "Identifier") return aliases.get(node.name) ?? [];
    if (node?.type !== "MemberExpression") return [];
    return pathsOf(node.object).map((path) => `${path}.${node.computed ? "*" : node.property?.name}`);
  };
  const bind = (target: Node | undefined, paths: string[]): void => {
    if (target?.type === "Identifier") aliases.set(target.name, [...(aliases.get(target.name) ?? []), ...paths]);
    for (const { key, value } of target?.properties ?? [])
      bind(
        value,
        paths.map((path) => `${path}.${key?.name}`),
      );
  };
  const visit = (node: Node): void => {
    if (node.type === "ImportDeclaration") {
      if (!node.source?.value.startsWith("messages:")) return;
      for (const { imported, local } of node.specifiers ?? []) bind(local, [imported?.name ?? ""]);
    } else if (node.type === "VariableDeclarator" && pathsOf(node.init).length > 0) bind(node.id, pathsOf(node.init));
    else if (pathsOf(node).length > 0) found.push(...pathsOf(node));
    else if (node.type !== "TSTypeQuery") {
      const { key, property, ...rest } = node;
      for (const child of Object.values(node.computed ? node : rest))
        if (child && typeof child === "object") visit(child as Node);
    }
  };
  visit(parseSync("module.tsx", source).program as Node);
  return found;
}

function isRead(id: string, paths: string[]): boolean {
  const keys = id.split(".");
  return paths.some((path) =>
    path
      .split(".")
      .slice(0, keys.length)
      .every((key, index) => key === "*" || key === keys[index]),
  );
}

test("the search for messages follows names, and counts no mere mention of a group", () => {
  const source = `import { menu } from "messages:menu";
    const text = menu.games; const { title, more } = text; show(title, menu.levels[level].name, other.menu);`;
  expect(pathsRead(source)).toEqual(["menu.games.title", "menu.levels.*.name"]);
});

test("every message is used", () => {
  const sources = readdirSync(new URL("web/src", ROOT), { recursive: true, encoding: "utf8" })
    .filter((file) => /(?<!\.d)\.tsx?$/.test(file))
    .map((file) => read(`web/src/${file}`));
  const named = (text: string, pattern: RegExp, topic: string) =>
    [...text.matchAll(pattern)].map(([, id]) => `${topic}.${id}`);
  const paths = [
    // This is the look-up of a `Problem`'s id, which says nothing of the ids that are thrown.
    ...sources.flatMap(pathsRead).filter((path) => path !== "problems.*"),
    ...named(sources.join(), /new Problem\("(\w+)"/g, "problems"),
    ...named(
      ["web/index.html", "vite.config.ts", "scripts/site/minimum-browsers.mjs"].map(read).join(),
      /(?:\{site\.|siteText\(")(\w+)/g,
      "site",
    ),
  ];
  expect([...tagsById.keys()].filter((id) => !isRead(id, paths))).toEqual([]);
});

test("every tag is one that the formatter knows", () => {
  const known: string[] = [...FORMS, "capital", "spelled"];
  expect([...tagsById].filter(([, tags]) => tags.some((tag) => !known.includes(tag)))).toEqual([]);
});
