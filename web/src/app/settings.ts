import { signal } from "@preact/signals";
import { loadSettings, type Settings, saveSettings } from "../storage/settings";

export const settings = signal(loadSettings());

export function changeSettings(change: Partial<Settings>): void {
  settings.value = { ...settings.value, ...change };
  saveSettings(settings.value);
}
