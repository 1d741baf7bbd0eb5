// The one language in use. English is built in; another language is laid over it.
import type { CompiledMessage } from "icu-minify/format";

export interface CompiledGroup {
  readonly [id: string]: CompiledMessage | CompiledGroup;
}

export interface Language {
  /** For numbers, lists, dates, plurals and `<html lang>`. */
  readonly locale: string;
  /** By topic. */
  readonly messages: CompiledGroup;
}

export const ENGLISH: Language = { locale: "en-GB", messages: {} };

let current = ENGLISH;

export const language = (): Language => current;

/** Call it before the page is drawn. */
export function setLanguage(chosen: Language): void {
  current = chosen;
}
