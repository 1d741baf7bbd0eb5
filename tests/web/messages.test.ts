import { readdirSync, readFileSync } from "node:fs";
import { parseSync, Visitor } from "vite";
import { expect, test } from "vitest";

const SOURCE = new URL("../../web/src/", import.meta.url);
const SPOKEN_ATTRIBUTES = ["aria-label", "title", "placeholder", "alt", "label", "legend"];

/** The words that a component shows or speaks without taking them from a message file. */
function wordsIn(source: string): string[] {
  const texts: string[] = [];
  const visitor = new Visitor({
    JSXText: ({ value }) => texts.push(value),
    JSXAttribute({ name, value }) {
      if (SPOKEN_ATTRIBUTES.includes(String(name.name)) && value?.type === "Literal") texts.push(value.value);
    },
  });
  visitor.visit(parseSync("component.tsx", source).program);
  return texts.filter((text) => /\p{L}/u.test(text));
}

test("no component has words of its own", () => {
  expect(wordsIn('<p class="note" title="Hello">world · {text}</p>')).toEqual(["Hello", "world · "]);
  const components = readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".tsx"));
  expect(components).not.toEqual([]);
  for (const file of components) expect(wordsIn(readFileSync(new URL(file, SOURCE), "utf8")), file).toEqual([]);
});
