import { type ReadonlySignal, signal } from "@preact/signals";
import type { LocalStore } from "../storage/local";
import { loadSettings, type Settings, saveSettings } from "../storage/settings";
import { readOnly } from "./signals";

export interface SettingsStore {
  readonly current: ReadonlySignal<Settings>;
  change(changed: Partial<Settings>): void;
}

export function createSettings(local: LocalStore): SettingsStore {
  const current = signal(loadSettings(local));
  return {
    current: readOnly(current),
    change(changed) {
      current.value = { ...current.value, ...changed };
      saveSettings(local, current.value);
    },
  };
}
