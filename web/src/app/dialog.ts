import { signal } from "@preact/signals";

export type DialogName = "new-game" | "settings" | "menu" | "shortcuts";

export const dialog = signal<DialogName | undefined>(undefined);

/** The text in the field for pasting a puzzle. It outlives the dialog, so that a typing error can be mended. */
export const draft = signal("");
