import { parse } from "postcss";
import { areAllTooNew, pathsByName } from "./data";

const types = pathsByName(["css.types"], 3);

const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name = ""]) => name);

/** The properties, keywords, functions, selectors and at-rules of a style sheet that a minimum browser lacks. */
export function tooNewInStyles(css: string): string[] {
  const found = new Set<string>();
  const check = (name: string, paths: string[] | undefined) => areAllTooNew(paths) && found.add(name);
  parse(css).walk((node) => {
    if (node.type === "atrule") {
      const rule = `css.at-rules.${node.name}`;
      check(`@${node.name}`, [rule]);
      for (const name of matches(node.params, /\(([a-z-]+)/g)) check(`@${node.name} (${name})`, [`${rule}.${name}`]);
    } else if (node.type === "rule") {
      if (node.parent?.type === "rule") check("nesting", ["css.selectors.nesting"]);
      for (const name of matches(node.selector, /:([a-z][a-z-]*)/g)) check(`:${name}`, [`css.selectors.${name}`]);
    } else if (node.type === "decl") {
      const owner =
        node.parent?.type === "atrule" ? `css.at-rules.${(node.parent as { name: string }).name}` : undefined;
      const property = `${owner ?? "css.properties"}.${node.prop}`;
      const value = node.value.replaceAll(/"[^"]*"|--[\w-]+/g, "");
      const hasPrefixedTwin = node.parent?.some((each) => each.type === "decl" && each.prop === `-webkit-${node.prop}`);
      if (!hasPrefixedTwin && !check(node.prop, [property])) {
        for (const word of matches(value, /([a-z][a-z-]*)/g)) check(`${node.prop}: ${word}`, [`${property}.${word}`]);
      }
      for (const name of matches(value, /([a-z][a-z\d-]*)\(/g)) check(`${name}()`, types.get(name));
      for (const unit of matches(value, /\d([a-z]+)\b/g)) check(`the unit ${unit}`, [`css.types.length.${unit}`]);
    }
  });
  return [...found];
}
