import { parse } from "acorn";
import { full } from "acorn-walk";
import { areAllTooNew, featureAt, pathsByName } from "./data";

const members = pathsByName(["api", "javascript.builtins", "webassembly.api"], 2);

const globalPaths = (name: string) => [`api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`];

const INSTANCES: Record<string, string> = { navigator: "Navigator", document: "Document", window: "Window" };

function memberPaths(owner: string, name: string): string[] {
  if (owner === "Intl") return [`javascript.builtins.Intl.${name}`];
  if (owner === "WebAssembly") return [`webassembly.api.${name}`, `webassembly.api.${name}_static`];
  const instance = INSTANCES[owner];
  return instance
    ? [`api.${instance}.${name}`]
    : [`api.${owner}.${name}_static`, `javascript.builtins.${owner}.${name}`];
}

/**
 * The globals, static members, methods and HTML attributes in a bundle's scripts that a minimum browser lacks.
 * There are no types here, so a method counts only if it is too new on everything that has one of that name, and the
 * bundle defines none. Newer methods of the language itself are also refused by the `lib` in web/tsconfig.json.
 */
export function tooNewInScripts(scripts: string[]): string[] {
  const found = new Set<string>();
  const check = (name: string, paths: string[] | undefined) => areAllTooNew(paths) && found.add(name);
  const called = new Set<string>();
  const defined = new Set<string>();
  const define = (key: { type: string; name?: string }) => key.name && defined.add(key.name);
  for (const script of scripts) {
    full(parse(script, { ecmaVersion: 2022, sourceType: "module" }), (node) => {
      if (node.type === "Identifier" && node.name.length > 3) check(node.name, globalPaths(node.name));
      if (node.type === "ObjectExpression") for (const each of node.properties) "key" in each && define(each.key);
      if (node.type === "MethodDefinition" || node.type === "PropertyDefinition") define(node.key);
      if (node.type === "AssignmentExpression" && node.left.type === "MemberExpression") define(node.left.property);
      if (node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier") {
        const { object, property } = node;
        if (object.type === "Identifier")
          check(`${object.name}.${property.name}`, memberPaths(object.name, property.name));
      }
      if (node.type !== "CallExpression") return;
      const { callee } = node;
      if (callee.type === "MemberExpression" && !callee.computed && callee.property.type === "Identifier") {
        called.add(callee.property.name);
      }
      // Compiled JSX: a tag's name, then its attributes.
      const [tag, props] = node.arguments;
      const element = `html.elements.${tag ? script.slice(tag.start + 1, tag.end - 1) : ""}`;
      if (props?.type !== "ObjectExpression" || !featureAt(element)) return;
      for (const each of props.properties) {
        const name = "key" in each && each.key.type === "Identifier" ? each.key.name.toLowerCase() : "";
        check(`the attribute ${name}`, [`${element}.${name}`, `html.global_attributes.${name}`]);
      }
    });
  }
  for (const name of called) if (!defined.has(name)) check(`.${name}()`, members.get(name));
  return [...found];
}
