import * as v from "valibot";
import { ALPHABETS } from "../game/puzzle";
import { KINDS, USUAL_BOARD } from "../game/variants";
import { parseJson, readLocal, writeLocal } from "./local";

const KEY = "pencilmark:settings";

export const THEMES = ["system", "light", "dark"] as const;

// Loose, so that the settings of a later release survive a save by this one.
const Schema = v.looseObject({
  uniqueness: v.fallback(v.boolean(), true),
  theme: v.fallback(v.picklist(THEMES), "system"),
  /** For large boards that bring no alphabet of their own. */
  alphabet: v.fallback(v.picklist(ALPHABETS), "standard"),
  board: v.fallback(v.object({ kind: v.picklist(KINDS), size: v.number() }), USUAL_BOARD),
});

export type Settings = v.InferOutput<typeof Schema>;

export function loadSettings(): Settings {
  const stored = v.safeParse(Schema, parseJson(readLocal(KEY) ?? "{}"));
  return stored.success ? stored.output : v.parse(Schema, {});
}

export function saveSettings(settings: Settings): void {
  writeLocal(KEY, JSON.stringify(settings));
}
