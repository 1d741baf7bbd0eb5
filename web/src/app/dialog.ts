import { signal } from "@preact/signals";
import type { TechniqueId } from "pencilmark";

export type DialogName =
  | "new-game"
  | "settings"
  | "menu"
  | "shortcuts"
  | "games"
  | "statistics"
  | "share"
  | "print"
  | "guide"
  | "import"
  | "export"
  | "export-list";

export const dialog = signal<DialogName | undefined>(undefined);

/** The text in the field for pasting a puzzle. It outlives the dialog, so that a typing error can be mended. */
export const draft = signal("");

/** The guide's open entry. Without one it shows its contents. */
export const guideEntry = signal<TechniqueId | undefined>(undefined);

export function openGuide(technique?: TechniqueId): void {
  guideEntry.value = technique;
  dialog.value = "guide";
}
