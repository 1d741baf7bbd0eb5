import * as v from "valibot";
import { parseJson, readLocal, writeLocal } from "./local";

const KEY = "pencilmark:settings";

export const THEMES = ["system", "light", "dark"] as const;

// Loose, so that the settings of a later release survive a save by this one.
const Schema = v.looseObject({
  uniqueness: v.fallback(v.boolean(), true),
  theme: v.fallback(v.picklist(THEMES), "system"),
});

export type Settings = v.InferOutput<typeof Schema>;

export function loadSettings(): Settings {
  const stored = v.safeParse(Schema, parseJson(readLocal(KEY) ?? "{}"));
  return stored.success ? stored.output : v.parse(Schema, {});
}

export function saveSettings(settings: Settings): void {
  writeLocal(KEY, JSON.stringify(settings));
}
