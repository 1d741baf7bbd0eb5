import { signal } from "@preact/signals";

export const dialog = signal<"new-game" | "settings" | undefined>(undefined);

/** The text in the field for pasting a puzzle. It outlives the dialog, so that a typing error can be mended. */
export const draft = signal("");
