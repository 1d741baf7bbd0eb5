// A made-up language for tests: the English catalogue in Cyrillic letters. Latin words that remain bypassed it.
import { TYPE } from "@formatjs/icu-messageformat-parser";
import { allElements, compileMessage, mapMessages, readTopic, topics } from "../../scripts/messages/catalogue.mjs";
import type { CompiledGroup, Language } from "../../web/src/messages/language";

/** A lone capital is a digit of a large board, or the name of a set. */
export const LATIN_WORD = /[a-z]|[A-Z]{2}/;

const LETTERS = "абцдефгхийклмнопщрстувшжыз";

export const inPseudo = (english: string): string =>
  english.replace(/[a-z]/gi, (letter) => {
    const twin = LETTERS.charAt(Number.parseInt(letter, 36) - 10);
    return letter === letter.toLowerCase() ? twin : twin.toUpperCase();
  });

export function pseudoLanguage(): Language {
  const translate = (topic: string) =>
    mapMessages(topic, readTopic(topic), (elements) => {
      for (const element of allElements(elements)) {
        if (element.type === TYPE.literal) element.value = inPseudo(element.value);
      }
      return compileMessage(elements);
    }) as CompiledGroup;
  // Russian, so that a list or a date in a fixed locale shows as Latin too.
  return { locale: "ru", messages: Object.fromEntries(topics().map((topic) => [topic, translate(topic)])) };
}
