// MDN's compatibility data, read against the project's minimum browsers.
import { createRequire } from "node:module";
import type { CompatData, Identifier, SimpleSupportStatement } from "@mdn/browser-compat-data";
import minimums from "../../web/minimum-browsers.json";

export const data: CompatData = createRequire(import.meta.url)("@mdn/browser-compat-data");

export type Browser = keyof typeof minimums;
export const browsers = Object.keys(minimums) as Browser[];

const versionOf = (text: string | boolean | undefined) =>
  typeof text === "string" ? Number.parseFloat(text.replace("≤", "")) || Infinity : Infinity;

/** The first version that has a feature under its standard name, unflagged. Infinity if there is none. */
export function firstVersion(feature: Identifier, browser: Browser): number {
  const statements = [feature.__compat?.support[browser === "ios" ? "safari_ios" : browser] ?? []].flat();
  const isPlain = (each: SimpleSupportStatement) => !each.flags && !each.prefix && !each.alternative_name;
  const plain = statements.filter(isPlain);
  const isStillThere = plain.some((each) => !each.version_removed);
  return isStillThere ? Math.min(...plain.map((each) => versionOf(each.version_added))) : Infinity;
}

export const minimumOf = (browser: Browser) => Number(minimums[browser]);

/** Whether one of the minimum browsers lacks a feature. */
export const isTooNew = (feature: Identifier) =>
  feature.__compat !== undefined && browsers.some((browser) => firstVersion(feature, browser) > minimumOf(browser));

/** The feature at a path such as "api.AbortSignal.any_static". */
export function featureAt(path: string): Identifier | undefined {
  let feature = data as unknown as Identifier | undefined;
  for (const key of path.split(".")) feature = feature && Object.hasOwn(feature, key) ? feature[key] : undefined;
  return feature;
}

const childrenOf = (feature: Identifier) =>
  Object.entries(feature).filter(([key]) => key !== "__compat") as [string, Identifier][];

/** The paths of the features below these, by their last part, down to a depth. */
export function pathsByName(roots: string[], depth: number): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  const visit = (path: string, left: number) => {
    for (const [key] of childrenOf(featureAt(path) ?? {})) {
      const name = key.replace(/_static$/, "");
      paths.set(name, [...(paths.get(name) ?? []), `${path}.${key}`]);
      if (left > 1) visit(`${path}.${key}`, left - 1);
    }
  };
  for (const root of roots) visit(root, depth);
  return paths;
}

/** For a name that may mean any of these features: true if it is known, and too new whichever is meant. */
export function areAllTooNew(paths: string[] = []): boolean {
  const features = paths.flatMap((path) => featureAt(path) ?? []).filter((feature) => feature.__compat);
  return features.length > 0 && features.every(isTooNew);
}
